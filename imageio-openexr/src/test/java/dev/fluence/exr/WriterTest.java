package dev.fluence.exr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What we write, as the OpenEXR tools and OpenImageIO read it. */
class WriterTest {
    @TempDir
    Path folder;

    @Test
    void openImageIoSeesTheSamples() throws Exception {
        ExrImage image = ExrImage.builder(2, 1)
                .channel("R", SampleType.HALF, new float[] {0.1f, -2})
                .channel("Z", SampleType.FLOAT, new float[] {0.1f, 1e6f})
                .build();
        Images.save(image, folder.resolve("out.exr"));
        assertThat(Tools.run(folder, "oiiotool --dumpdata out.exr"))
                .contains("(0, 0): 0.099975586 0.100000001", "(1, 0): -2.000000000 1000000.000000000");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 33", "300, 16", "61, 47"})
    void theLibraryCopiesEverySample(int width, int height) throws Exception {
        ExrImage image = Images.mixed(new ExrWindow(-20, 9, width, height));
        Images.save(image, folder.resolve("out.exr"));
        Tools.run(folder, "exrmaketiled -z none out.exr copy.exr");
        Images.assertSame(Exr.read(folder.resolve("copy.exr")), image, 0);
    }

    @Test
    void attributesKeepTheirTypes() throws Exception {
        String longName = "a.name.of.more.than.thirty.one.bytes";
        Map<String, Object> attributes = Map.of(
                "owner",
                "Zoë",
                longName,
                42,
                "exposure",
                1.5f,
                "seconds",
                0.25,
                "chromaticities",
                ColorTest.REC_2020,
                "views",
                List.of("left", ""),
                "crop",
                new ExrWindow(1, 2, 3, 4),
                "size",
                new int[] {7, 8},
                "up",
                new double[] {0, 1, 0},
                "rate",
                new RawAttribute("rational", new byte[] {24, 0, 0, 0, 1, 0, 0, 0}));
        ExrImage.Builder builder = Images.withChannels(new ExrWindow(2, 3, 4, 5), SampleType.HALF, "albedo.R")
                .displayWindow(ExrWindow.of(10, 20));
        attributes.forEach(builder::attribute);
        Images.save(builder.build(), folder.resolve("out.exr"));

        assertThat(Exr.readHeader(folder.resolve("out.exr")).attributes()).containsAllEntriesOf(attributes);
        assertThat(Tools.run(folder, "exrheader out.exr"))
                .contains(
                        "flags 0x400",
                        "albedo.R, 16-bit floating-point",
                        "owner (type string): \"Zoë\"",
                        longName + " (type int): 42",
                        "exposure (type float): 1.5",
                        "seconds (type double): 0.25",
                        "(0.708 0.292)",
                        "\"left\"",
                        "crop (type box2i): (1 2) - (3 5)",
                        "size (type v2i): (7 8)",
                        "rate (type rational): 24/1",
                        "dataWindow (type box2i): (2 3) - (5 7)",
                        "displayWindow (type box2i): (0 0) - (9 19)");
        assertThat(Tools.run(folder, "oiiotool --info -v --stats out.exr")).contains(longName + ": 42");
    }

    @Test
    void refusesWhatNoReaderWouldTake() {
        ExrImage.Builder builder = ExrImage.builder(2, 2).channel("R", SampleType.HALF, new float[4]);
        assertThatThrownBy(() -> builder.channel("G", SampleType.HALF, new float[3]))
                .hasMessageContaining("3 samples");
        assertThatThrownBy(() -> builder.channel("R", new int[4])).hasMessageContaining("already");
        assertThatThrownBy(() -> builder.channel("", new int[4])).hasMessageContaining("1 to 255 bytes");
        assertThatThrownBy(() -> builder.attribute("compression", "piz")).hasMessageContaining("reserved");
        assertThatThrownBy(() -> builder.attribute("pixelAspectRatio", 1.0)).hasMessageContaining("must be a float");
        assertThatThrownBy(() -> builder.attribute("pixelAspectRatio", 0f)).hasMessageContaining("cannot be");
        assertThatThrownBy(() -> builder.attribute("photons", 1L)).hasMessageContaining("Long");
        assertThatThrownBy(() -> ExrImage.builder(1, 1).build()).hasMessageContaining("at least one channel");
    }
}
