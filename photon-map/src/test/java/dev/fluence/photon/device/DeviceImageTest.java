package dev.fluence.photon.device;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.kernels.testing.Pocl;
import dev.fluence.render.Layer;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Color;
import dev.fluence.scene.Light;
import dev.fluence.scene.Material;
import dev.fluence.scene.PixelFilter;
import dev.fluence.scene.Scene;
import dev.fluence.scene.View;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole pictures on PoCL, against the CPU's. */
class DeviceImageTest {
    private static final Scene ROOM = Gallery.room();
    // Neither side is a multiple of the tiles'.
    private static final View VIEW = Gallery.view(29, 19);
    // With two neighbours one photon counts, so both sides must test that one for a leak.
    private static final RenderSettings SETTINGS =
            RenderSettings.DEFAULT.withSeed(5).withOption("photons", "16384").withOption("neighbours", "2");

    @ParameterizedTest
    @ValueSource(strings = {"sppm", "vcm"})
    void everyLayerMatchesTheCpu(String integrator) {
        compare(ROOM, VIEW, integrator, SETTINGS.withLayers(true), Layer.DIRECT, Layer.INDIRECT, Layer.CAUSTIC);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sppm", "vcm"})
    void aCropThroughALensMatchesTheCpu(String integrator) {
        Camera.Perspective pinhole = (Camera.Perspective) VIEW.camera();
        Camera camera = new Camera.Perspective(pinhole.toWorld(), pinhole.window(), new Camera.Lens(0.05f, 3));
        View view = new View(camera, 40, 30, new View.Crop(7, 9, 21, 14), new PixelFilter.Triangle(2, 1));
        compare(ROOM, view, integrator, SETTINGS, Layer.IMAGE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sppm", "vcm"})
    void aCameraThatPhotonsCannotReachMatchesTheCpu(String integrator) {
        Camera camera = new Camera.Orthographic(
                VIEW.camera().toWorld(), new Camera.Window(-1.5f, 1.5f, -1, 1), Camera.Lens.PINHOLE);
        compare(ROOM, new View(camera, 18, 12), integrator, SETTINGS, Layer.IMAGE);
    }

    @ParameterizedTest
    @CsvSource({"sppm, 0", "sppm, 1", "vcm, 1", "vcm, 2"})
    void shortPathsMatchTheCpu(String integrator, int maxDepth) {
        compare(ROOM, Gallery.view(12, 9), integrator, SETTINGS.withMaxDepth(maxDepth), Layer.IMAGE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sppm", "vcm"})
    void scenesWithNoLightOrNoShapesRender(String integrator) {
        RenderSettings settings = SETTINGS.withOption("device", Pocl.id());
        Scene dark = new Scene(Gallery.shapes(Material.diffuse(Color.WHITE)), List.of(), List.of());
        Scene sky = new Scene(List.of(), List.of(), List.of(new Light.Sky(Color.gray(0.5f))));
        assertThat(Picture.render(dark, Gallery.view(3, 2), integrator, settings, 1)
                        .layers()
                        .get(Layer.IMAGE))
                .containsOnly(0);
        assertThat(Picture.render(sky, Gallery.view(3, 2), integrator, settings, 1)
                        .layers()
                        .get(Layer.IMAGE))
                .containsOnly(0.5f);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sppm", "vcm"})
    void portalsAndMapsThatOverflowMatchTheCpu(String name) {
        RenderSettings settings = SETTINGS.withLayers(true);
        Picture device = Picture.render(ROOM, VIEW, new Rigged(name), settings.withOption("device", Pocl.id()), 1);
        Picture cpu = Picture.render(ROOM, VIEW, new Rigged(name), settings.withOption("device", "cpu"), 1);
        Stream.of(Layer.DIRECT, Layer.INDIRECT, Layer.CAUSTIC).forEach(layer -> device.assertTwinOf(cpu, layer));
    }

    /** The two searches list neighbours in different orders, so each may test another photon for a leak. */
    @ParameterizedTest
    @CsvSource({"sppm, 300", "vcm, 12"})
    void manyNeighboursGiveTheSameLight(String integrator, String neighbours) {
        RenderSettings settings = SETTINGS.withOption("neighbours", neighbours).withLayers(true);
        Picture device = Picture.render(ROOM, VIEW, integrator, settings.withOption("device", Pocl.id()), 2);
        Picture cpu = Picture.render(ROOM, VIEW, integrator, settings.withOption("device", "cpu"), 2);
        device.assertTwinOf(cpu, Layer.DIRECT);
        assertThat(device.sum(Layer.INDIRECT)).isCloseTo(cpu.sum(Layer.INDIRECT), withinPercentage(2));
    }

    /** Photons take their places, and splats are added, in whatever order the threads come. */
    @Test
    void theSamePassesGiveTheSameBits() {
        RenderSettings settings = SETTINGS.withOption("device", Pocl.id());
        float[] first = Picture.render(ROOM, VIEW, "vcm", settings, 2).layers().get(Layer.IMAGE);
        assertThat(Picture.render(ROOM, VIEW, "vcm", settings, 2).layers().get(Layer.IMAGE))
                .isEqualTo(first);
    }

    private static void compare(Scene scene, View view, String integrator, RenderSettings settings, Layer... layers) {
        Picture device = Picture.render(scene, view, integrator, settings.withOption("device", Pocl.id()), 2);
        Picture cpu = Picture.render(scene, view, integrator, settings.withOption("device", "cpu"), 2);
        for (Layer layer : layers) {
            device.assertTwinOf(cpu, layer);
        }
        cpu.counts()
                .forEach((things, count) ->
                        assertThat(device.counts().get(things)).as(things).isCloseTo(count, withinPercentage(2)));
    }
}
