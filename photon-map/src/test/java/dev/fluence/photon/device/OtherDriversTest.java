package dev.fluence.photon.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.kernels.testing.FakeCuda;
import dev.fluence.kernels.testing.NeedsNvcc;
import dev.fluence.kernels.testing.Oclgrind;
import dev.fluence.kernels.testing.Ptxas;
import dev.fluence.render.Layer;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.View;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The whole pipeline under Oclgrind and through JCuda, each in a JVM of its own; and what its kernels cost on NVIDIA's GPUs. */
class OtherDriversTest {
    private static final List<String> PROGRAMS = List.of("sppm", "vcm");

    /** Takes the device, the picture's width and the photons in a pass. */
    public static void main(String[] arguments) {
        int width = Integer.parseInt(arguments[1]);
        View view = Gallery.view(width, width * 3 / 4);
        RenderSettings settings = RenderSettings.DEFAULT
                .withMaxDepth(4)
                .withLayers(true)
                .withOption("photons", arguments[2])
                .withOption("neighbours", "2");
        for (String integrator : PROGRAMS) {
            Picture device = Picture.render(
                    Gallery.room(), view, new Rigged(integrator), settings.withOption("device", arguments[0]), 1);
            Picture cpu = Picture.render(
                    Gallery.room(), view, new Rigged(integrator), settings.withOption("device", "cpu"), 1);
            device.assertTwinOf(cpu, Layer.DIRECT);
            device.assertTwinOf(cpu, Layer.INDIRECT);
            assertThat(device.counts().get("gathers")).isPositive();
            System.out.println(integrator + " matches");
        }
    }

    @Test
    void oclgrindFindsNoRaceAndNoStrayAccess() {
        assertThat(Oclgrind.runUnoptimized(OtherDriversTest.class, "opencl", "4", "512"))
                .contains("sppm matches", "vcm matches");
    }

    @Test
    @NeedsNvcc
    void theCudaDialectRendersThroughJCuda() {
        String printed =
                FakeCuda.run(List.of("sppm", "vcm", "tree_build"), OtherDriversTest.class, "cuda", "16", "8192");
        assertThat(printed).contains("sppm matches", "vcm matches");
    }

    /**
     * With 128 registers, two groups of 256 fit a multiprocessor, and ptxas spills a few words to stay there. vcm has all of
     * sppm's code, and more.
     */
    @Test
    @NeedsNvcc
    void twoGroupsFitAMultiprocessor() {
        assertThat(Ptxas.report("vcm", "sm_89")).hasSize(3).allSatisfy(usage -> {
            assertThat(usage.registers()).as("%s", usage).isLessThanOrEqualTo(128);
            assertThat(usage.spillBytes()).as("%s", usage).isLessThanOrEqualTo(64);
            assertThat(usage.stackBytes()).as("%s", usage).isLessThanOrEqualTo(2560);
        });
    }
}
