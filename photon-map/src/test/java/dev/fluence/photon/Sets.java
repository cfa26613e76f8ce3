package dev.fluence.photon;

import dev.fluence.render.Film;
import dev.fluence.render.Integrator;
import dev.fluence.render.Layer;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.Render;
import dev.fluence.render.RenderContext;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Image;
import dev.fluence.scene.Light;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Shape;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import dev.fluence.scene.View;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.joml.Matrix3f;
import org.joml.Vector3f;

/** Small scenes to test the integrators on, and ways to render them. The floor is y = 0. */
public final class Sets {
    public static final Material GRAY = Material.diffuse(Color.gray(0.6f));
    public static final Material FROSTED =
            Material.of(Texture.ONE, new Lobe.Glass(1.5f, Roughness.of(0.3f), Texture.ONE));

    private Sets() {}

    /** The kinds of light. Each is above the origin, and about as bright as the others. */
    public enum Lamp {
        PANEL,
        BALL,
        POINT,
        SPOT,
        SUN,
        SKY,
        ENVIRONMENT;

        public Scene over(List<Surface> props) {
            List<Surface> surfaces = new ArrayList<>(props);
            List<Light> lights = new ArrayList<>();
            Vector3f place = new Vector3f(0.3f, 1.8f, 0.2f);
            Vector3f down = new Vector3f(-0.2f, -1, -0.3f).normalize();
            switch (this) {
                case PANEL -> surfaces.add(glowing(quad(-0.3f, 1.8f, -0.3f, 0.6f, 0, 0, 0, 0, 0.6f), 20));
                case BALL -> surfaces.add(glowing(new Sphere(place, 0.25f), 30));
                case POINT -> lights.add(new Light.Point(place, Color.gray(6)));
                case SPOT -> lights.add(new Light.Spot(place, down, Color.gray(8), 0.5f, 0.9f));
                case SUN -> lights.add(new Light.Distant(down, Color.gray(2)));
                case SKY -> lights.add(new Light.Sky(Color.gray(1)));
                default ->
                    lights.add(new Light.Environment(
                            Image.ofFloats(4, 2, 1, new float[] {0.2f, 4, 1, 0.1f, 0.5f, 2, 0, 1}),
                            Panorama.LATITUDE_LONGITUDE,
                            Color.gray(1),
                            new Matrix3f()));
            }
            return new Scene(surfaces, List.of(), lights);
        }
    }

    /** Returns the parallelogram with a corner and two edges. It faces the way of their cross product. */
    public static Mesh quad(float... cornerAndEdges) {
        float[] positions = new float[12];
        for (int i = 0; i < positions.length; i++) {
            int axis = i % 3;
            positions[i] =
                    cornerAndEdges[axis] + i / 3 % 2 * cornerAndEdges[3 + axis] + i / 6 * cornerAndEdges[6 + axis];
        }
        return Mesh.of(positions, new int[] {0, 1, 3, 0, 3, 2});
    }

    public static Surface glowing(Shape shape, float radiance) {
        return new Surface(shape, Material.BLACK, Emission.of(Color.gray(radiance)));
    }

    public static Surface floor(float halfSide) {
        return new Surface(quad(-halfSide, 0, -halfSide, 0, 0, 2 * halfSide, 2 * halfSide, 0, 0), GRAY);
    }

    /** Returns the six sides, facing inward, of the cube from (-1, 0, -1) to (1, 2, 1). */
    public static List<Mesh> room() {
        return List.of(
                quad(-1, 0, -1, 0, 0, 2, 2, 0, 0), quad(-1, 2, -1, 2, 0, 0, 0, 0, 2),
                quad(-1, 0, -1, 2, 0, 0, 0, 2, 0), quad(-1, 0, 1, 0, 2, 0, 2, 0, 0),
                quad(-1, 0, -1, 0, 2, 0, 0, 0, 2), quad(1, 0, -1, 0, 0, 2, 0, 2, 0));
    }

    /** Returns the room with a square hole in its ceiling, at the middle of the far edge. */
    public static List<Surface> roomWithSkylight(float side) {
        List<Mesh> sides = new ArrayList<>(room());
        sides.set(1, quad(-1, 2, side - 1, 2, 0, 0, 0, 0, 2 - side));
        sides.add(quad(-1, 2, -1, 1 - side / 2, 0, 0, 0, 0, side));
        sides.add(quad(side / 2, 2, -1, 1 - side / 2, 0, 0, 0, 0, side));
        return sides.stream().map(mesh -> new Surface(mesh, GRAY)).toList();
    }

    /** Returns a corner with a ball of rough glass, and a varnished ramp whose shading normals lean far from the true one. */
    public static List<Surface> corner() {
        Mesh ramp = quad(-0.9f, 0, 0.5f, 0.7f, 0, 0, 0, 0.6f, -0.8f)
                .withNormals(new float[] {-0.4f, 0.8f, 0.6f, 0.4f, 0.8f, 0.6f, -0.4f, 1, 0.2f, 0.4f, 0.5f, 0.9f});
        Material varnished = Material.of(Texture.of(Color.gray(0.7f)), new Lobe.Undercoat(1.5f, false))
                .plus(Texture.ONE, new Lobe.Coat(1.5f, Roughness.of(0.2f)));
        return List.of(
                floor(1),
                new Surface(room().get(2), GRAY),
                new Surface(room().get(4), GRAY),
                new Surface(ramp, varnished),
                new Surface(new Sphere(new Vector3f(0.35f, 0.5f, 0), 0.35f), FROSTED));
    }

    public static View view(Vector3f from, Vector3f at, float degrees, int side) {
        return new View(Camera.lookAt(from, at, new Vector3f(0, 1, 0), (float) Math.toRadians(degrees), 1), side, side);
    }

    /** Returns a view of the corner, with depth of field. */
    public static View cornerView(int side) {
        Camera.Perspective pinhole =
                Camera.lookAt(new Vector3f(1, 1.4f, 2.2f), new Vector3f(0, 0.3f, 0), new Vector3f(0, 1, 0), 0.63f, 1);
        return new View(
                new Camera.Perspective(pinhole.toWorld(), pinhole.window(), new Camera.Lens(0.1f, 2.2f)), side, side);
    }

    public static RenderSettings settings(String integrator) {
        RenderSettings settings = RenderSettings.DEFAULT.withMaxDepth(6);
        return integrator.equals("path") ? settings : settings.withOption("device", "cpu");
    }

    public static Film render(Scene scene, View view, String integrator, RenderSettings settings, int passes) {
        try (Render render = Render.prepare(scene, view, Integrator.named(integrator), settings)) {
            render.run(passes);
            return render.film();
        }
    }

    public static float[] image(Scene scene, View view, String integrator, int passes) {
        return render(scene, view, integrator, settings(integrator), passes).pixels(Layer.IMAGE);
    }

    /** Hands a test what an integrator would be given. */
    public static void inContext(Scene scene, View view, Consumer<RenderContext> test) {
        Integrator tap = new Integrator() {
            @Override
            public String name() {
                return "tap";
            }

            @Override
            public PassRenderer prepare(RenderContext context) {
                test.accept(context);
                return Integrator.named("path").prepare(context);
            }
        };
        Render.prepare(scene, view, tap, settings("path")).close();
    }

    /** Returns the mean of each cell of a grid over a square image. */
    public static double[] cells(float[] image, int across) {
        int side = (int) Math.round(Math.sqrt(image.length / 3.0));
        double[] means = new double[across * across];
        for (int i = 0; i < image.length; i++) {
            int pixel = i / 3;
            means[pixel / side * across / side * across + pixel % side * across / side] +=
                    image[i] * (double) means.length / image.length;
        }
        return means;
    }
}
