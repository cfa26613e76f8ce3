package dev.fluence.path;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.render.Film;
import dev.fluence.render.Layer;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Color;
import dev.fluence.scene.Light;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import dev.fluence.scene.View;
import dev.fluence.testing.Scenes;
import dev.fluence.testing.Shapes;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What must not change a picture. */
class InvarianceTest {
    private static final float[] PLAIN =
            render(1, 0, RenderSettings.DEFAULT.withThreads(1)).pixels(Layer.IMAGE);

    @ParameterizedTest
    @ValueSource(ints = {2, 7})
    void threadsChangeNoBit(int threads) {
        assertThat(render(1, 0, RenderSettings.DEFAULT.withThreads(threads)).pixels(Layer.IMAGE))
                .isEqualTo(PLAIN);
    }

    // Rounding sends a few paths another way, so the measure is the noise: the difference that another seed makes.
    @ParameterizedTest
    @CsvSource({"1000, 0", "1e-3, 0", "1e-6, 0", "1e6, 0", "1, 1000", "1e-3, 1"})
    void unitsAndPlaceChangeFarLessThanTheSeed(float scale, float offset) {
        double noise = difference(render(1, 0, RenderSettings.DEFAULT.withSeed(1)));
        assertThat(difference(render(scale, offset, RenderSettings.DEFAULT))).isLessThan(noise / 5);
    }

    @Test
    void degenerateTrianglesChangeNothing() {
        Surface line = Scenes.lamp(Shapes.loose(0, 0, 0, 0.25f, 0.25f, 0.25f, 0.5f, 0.5f, 0.5f), 100);
        Surface point = new Surface(Shapes.loose(0, 0, 1, 0, 0, 1, 0, 0, 1), Scenes.GRAY);
        assertThat(render(1, 0, RenderSettings.DEFAULT, line, point).pixels(Layer.IMAGE))
                .isEqualTo(PLAIN);
    }

    @Test
    void theLayersOfLightAddUpToThePicture() {
        Film film = render(1, 0, RenderSettings.DEFAULT.withLayers(true));
        float[] sum = new float[PLAIN.length];
        for (Layer layer : List.of(Layer.DIRECT, Layer.INDIRECT, Layer.CAUSTIC)) {
            assertThat(Scenes.mean(film, layer)).isPositive();
            float[] pixels = film.pixels(layer);
            for (int i = 0; i < sum.length; i++) {
                sum[i] += pixels[i];
            }
        }
        assertThat(sum).containsExactly(PLAIN, within(1e-5f));
    }

    private static double difference(Film film) {
        float[] pixels = film.pixels(Layer.IMAGE);
        double sum = 0;
        for (int i = 0; i < pixels.length; i++) {
            sum += Math.abs(pixels[i] - PLAIN[i]);
        }
        return sum;
    }

    // A round room with a glass ball, a metal ball and three kinds of lamp.
    private static Film render(float scale, float offset, RenderSettings settings, Surface... more) {
        Matrix4f toWorld =
                new Matrix4f().translate(offset, -offset, 0.5f * offset).scale(scale);
        Material metal = Material.of(Texture.ONE, new Lobe.Glossy(Texture.of(0.8f), Roughness.of(0.2f)));
        List<Surface> surfaces = new ArrayList<>(List.of(
                new Surface(Shapes.ball(5).transformed(new Matrix4f(toWorld).scale(4)), Scenes.GRAY),
                new Surface(new Sphere(at(toWorld, -0.8f, 0, 0), 0.7f * scale), Material.glass(1.5f)),
                new Surface(Shapes.ball(6).transformed(new Matrix4f(toWorld).translate(1, 0, -1)), metal),
                Scenes.lamp(Shapes.square(1, -2.5f).transformed(toWorld), 2),
                Scenes.lamp(new Sphere(at(toWorld, 0, 2, 1), 0.4f * scale), 5)));
        surfaces.addAll(List.of(more));
        Light point = new Light.Point(at(toWorld, 1, -2, 1.5f), Color.gray(scale * scale));
        Camera.Perspective near = Camera.lookAt(new Vector3f(0, 0, 3), new Vector3f(), new Vector3f(0, 1, 0), 1.2f, 1);
        Camera camera = new Camera.Perspective(
                new Matrix4f(near.toWorld()).setTranslation(at(toWorld, 0, 0, 3)), near.window(), near.lens());
        return Scenes.render(Scenes.of(surfaces, point), new View(camera, 20, 20), settings, 2);
    }

    private static Vector3f at(Matrix4f toWorld, float x, float y, float z) {
        return toWorld.transformPosition(new Vector3f(x, y, z));
    }
}
