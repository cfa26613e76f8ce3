package dev.fluence.photon.classic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.gi.SolveSettings;
import dev.fluence.gi.Solver;
import dev.fluence.render.Integrator;
import dev.fluence.render.Layer;
import dev.fluence.render.Render;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import dev.fluence.scene.View;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two-pass integrator, against the path tracer and with saved maps. */
class PhotonMapIntegratorTest {
    private static final Texture HALF = Texture.of(0.5f);
    private static final Scene ROOM = new Scene(
            List.of(
                    new Surface(
                            new Sphere(new Vector3f(), 2, new Matrix3f(), true),
                            Material.of(Texture.of(new Color(0.7f, 0.5f, 0.3f)), new Lobe.Undercoat(1.5f, false))
                                    .plus(Texture.ONE, new Lobe.Coat(1.5f, Roughness.of(0.3f)))),
                    new Surface(new Sphere(new Vector3f(0, 1.3f, 0), 0.5f), Material.BLACK, Emission.of(Color.gray(8))),
                    ball(0, -1.2f, Material.glass(1.5f)),
                    ball(
                            -1.1f,
                            -0.4f,
                            Material.of(HALF, new Lobe.Diffuse()).plus(Texture.of(0.3f), new Lobe.Translucent())),
                    ball(
                            1.1f,
                            -0.4f,
                            Material.of(HALF, new Lobe.Diffuse())
                                    .plus(Texture.ONE, new Lobe.Coat(1.5f, Roughness.SMOOTH)))),
            List.of(),
            List.of());
    private static final RenderSettings SETTINGS = RenderSettings.DEFAULT.withMaxDepth(8);
    private static final RenderSettings SMALL = SETTINGS.withOption("photons", "3000");

    @TempDir
    Path folder;

    @Test
    void everyLayerHasThePathTracersLight() {
        RenderSettings layered = SETTINGS.withLayers(true);
        Map<Layer, float[]> expected = render("path", layered, 1.8f, 64);
        Map<Layer, float[]> actual = render("photonmap", layered.withOption("photons", "100000"), 1.8f, 64);
        for (Layer layer : List.of(Layer.IMAGE, Layer.DIRECT, Layer.INDIRECT)) {
            assertThat(sum(actual.get(layer))).as("%s", layer).isCloseTo(sum(expected.get(layer)), withinPercentage(2));
        }
        assertThat(sum(actual.get(Layer.CAUSTIC))).isCloseTo(sum(expected.get(Layer.CAUSTIC)), withinPercentage(8));
    }

    @Test
    void thePictureDependsOnTheFilterButNotOnThreadsOrLayers() {
        float[] expected = image(SMALL.withThreads(1), 1.8f);
        assertThat(image(SMALL.withThreads(3), 1.8f)).isEqualTo(expected);
        assertThat(image(SMALL.withLayers(true), 1.8f)).containsExactly(expected, within(1e-4f));
        assertThat(image(SMALL.withOption("filter", "cone"), 1.8f)).isNotEqualTo(expected);
    }

    @Test
    void aSavedMapServesAnyViewpointButNoOtherDepth() throws IOException {
        Path file = folder.resolve("room.fpm");
        new Solver(SolveSettings.DEFAULT
                        .withPhotons(3000)
                        .withCausticPhotons(3000)
                        .withMaxDepth(8))
                .solve(ROOM)
                .save(file);
        RenderSettings saved = SETTINGS.withOption("photon-map", file.toString());
        assertThat(image(saved, 1.8f)).isEqualTo(image(SMALL, 1.8f));
        assertThat(image(saved, -1.5f)).isEqualTo(image(SMALL, -1.5f));
        refuses(saved.withMaxDepth(3), file + " was made with a depth of 8, not 3");
        refuses(saved.withOption("photons", "5"), file + " has its photons already");
    }

    @Test
    void badOptionsAreNamed() {
        refuses(SETTINGS.withOption("photon-map", "absent.fpm"), "absent.fpm: there is no such photon map");
        refuses(SETTINGS.withOption("filter", "sharp"), "there is no filter \"sharp\"; choose from box, cone");
        refuses(SETTINGS.withOption("photons", "many"), "photons must be a whole number");
        refuses(SETTINGS.withOption("neighbours", "1"), "neighbours must be from 2");
    }

    private static void refuses(RenderSettings settings, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> image(settings, 1))
                .withMessageStartingWith(message);
    }

    private static float[] image(RenderSettings settings, float cameraZ) {
        return render("photonmap", settings, cameraZ, 2).get(Layer.IMAGE);
    }

    private static Map<Layer, float[]> render(String integrator, RenderSettings settings, float cameraZ, int passes) {
        Camera camera =
                Camera.lookAt(new Vector3f(0, 0, cameraZ), new Vector3f(0, -1.5f, 0), new Vector3f(0, 1, 0), 1.4f, 1);
        try (Render render = Render.prepare(ROOM, new View(camera, 16, 16), Integrator.named(integrator), settings)) {
            render.run(passes);
            return render.film().layers().stream().collect(Collectors.toMap(layer -> layer, render.film()::pixels));
        }
    }

    private static Surface ball(float x, float y, Material material) {
        return new Surface(new Sphere(new Vector3f(x, y, 0), 0.5f), material);
    }

    private static double sum(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).sum();
    }
}
