package dev.fluence.exr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Luminance and chroma, against the OpenEXR library's RGBA interface. */
class LumaChromaTest {
    private static final Path HEADERS = Path.of("/usr/include/OpenEXR");
    /** The library rounds to half after each of its four steps, and we do not. */
    private static final float ROUNDING = 0.005f;

    @TempDir
    static Path folder;

    @BeforeAll
    static void buildTheReference() throws Exception {
        assumeTrue(Files.isDirectory(HEADERS), "the OpenEXR headers (libopenexr-dev) are not installed");
        try (InputStream source = LumaChromaTest.class.getResourceAsStream("/rgba.cpp")) {
            Files.copy(source, folder.resolve("rgba.cpp"));
        }
        Tools.run(folder, "g++ rgba.cpp -o rgba -I" + HEADERS + " -I/usr/include/Imath -lOpenEXR -lImath");
        ExrImage image = Images.withChannels(new ExrWindow(-6, -10, 70, 90), SampleType.HALF, "R", "G", "B", "A")
                .attribute("chromaticities", ColorTest.REC_2020)
                .build();
        Images.save(image, folder.resolve("in.exr"));
    }

    @ParameterizedTest
    @EnumSource(Compression.class)
    void matchesTheLibrary(Compression compression) throws Exception {
        String program = folder.resolve("rgba").toString();
        Tools.run(folder, List.of(program, "in.exr", "yca.exr", "yca", String.valueOf(compression.ordinal())));
        Tools.run(folder, List.of(program, "yca.exr", "rgb.exr", "rgba", "0"));
        assertThat(Tools.run(folder, "exrheader rgb.exr")).contains("decreasing y");
        ExrImage image = Exr.read(folder.resolve("yca.exr"));
        assertThat(image.plane("RY")).hasSize(35 * 45);
        Images.assertClose(
                image.toRgb().samples(),
                Exr.read(folder.resolve("rgb.exr")).toRgb().samples(),
                ROUNDING,
                "RGBA");
        Images.assertSame(Images.read(Images.bytes(image)), image, 0);
    }

    @Test
    void tamesRingingAtSaturatedEdgesAsTheLibraryDoes() throws Exception {
        ExrImage.Builder builder = ExrImage.builder(40, 40);
        for (int c = 0; c < 3; c++) {
            float[] stripes = new float[40 * 40];
            for (int i = 0; i < stripes.length; i++) {
                stripes[i] = (i % 40 / 7 + i / 40 / 9) % 3 == c ? 1 : 0.05f;
            }
            builder.channel("RGB".substring(c, c + 1), SampleType.HALF, stripes);
        }
        Images.save(builder.channel("A", SampleType.HALF, new float[40 * 40]).build(), folder.resolve("edges.exr"));
        String program = folder.resolve("rgba").toString();
        Tools.run(folder, List.of(program, "edges.exr", "yca.exr", "yca", "0"));
        Tools.run(folder, List.of(program, "yca.exr", "rgb.exr", "rgba", "0"));
        assertThat(Exr.read(folder.resolve("yca.exr")).toRgb().samples())
                .containsExactly(Exr.read(folder.resolve("rgb.exr")).toRgb().samples(), within(ROUNDING));
    }
}
