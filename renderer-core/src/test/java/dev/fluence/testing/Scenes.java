package dev.fluence.testing;

import dev.fluence.parallel.Workers;
import dev.fluence.path.PathIntegrator;
import dev.fluence.render.Film;
import dev.fluence.render.Layer;
import dev.fluence.render.Render;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Light;
import dev.fluence.scene.Material;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Shape;
import dev.fluence.scene.Surface;
import dev.fluence.scene.View;
import dev.fluence.world.World;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Short ways to make scenes and to render them. */
public final class Scenes {
    public static final Material GRAY = Material.diffuse(Color.gray(0.5f));

    private Scenes() {}

    public static Scene of(Shape... shapes) {
        return of(Stream.of(shapes).map(shape -> new Surface(shape, GRAY)).toList());
    }

    public static Scene of(List<Surface> surfaces, Light... lights) {
        return new Scene(surfaces, List.of(), List.of(lights));
    }

    public static Scene instanced(Shape shape, Matrix4fc toWorld) {
        Prototype prototype = new Prototype(List.of(new Surface(shape, GRAY)));
        return new Scene(List.of(), List.of(new Instance(prototype, toWorld)), List.of());
    }

    public static Surface lamp(Shape shape, float radiance) {
        return new Surface(shape, Material.BLACK, Emission.of(Color.gray(radiance)));
    }

    public static World world(Scene scene) {
        try (Workers workers = new Workers(2)) {
            return new World(scene, workers);
        }
    }

    /** Returns a small view of the origin. */
    public static View view(Vector3fc from, float fieldOfView) {
        return new View(Camera.lookAt(from, new Vector3f(), new Vector3f(0, 1, 0), fieldOfView, 1), 8, 8);
    }

    /** Returns the film of the path integrator. */
    public static Film render(Scene scene, View view, RenderSettings settings, int passes) {
        try (Render render = Render.prepare(scene, view, new PathIntegrator(), settings)) {
            render.run(passes);
            return render.film();
        }
    }

    /** Returns the mean over all pixels and channels. */
    public static double mean(Film film, Layer layer) {
        float[] pixels = film.pixels(layer);
        return IntStream.range(0, pixels.length)
                .mapToDouble(i -> pixels[i])
                .average()
                .orElseThrow();
    }
}
