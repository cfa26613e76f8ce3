package dev.fluence.exr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.exr.codec.Half;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The OpenEXR library compresses an image and decodes it again; we must decode the same samples. */
class CompressionTest {
    /** Inverse DCTs round differently, and DWA's curve widens one step of a half to at most this below 8. */
    private static final float DWA_ROUNDING = 0.005f;

    private static final ExrWindow WINDOW = new ExrWindow(-7, -13, 83, 277);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Compression.class)
    void decodesScanlines(Compression compression) throws Exception {
        Images.save(
                Images.withChannels(WINDOW, SampleType.HALF, "R", "G", "B", "A", "Z")
                        .build(),
                folder.resolve("in.exr"));
        String method = compression.name().toLowerCase(Locale.ROOT);
        Tools.run(folder, "oiiotool in.exr --compression " + method + " -d half -o half.exr -d float -o float.exr");
        Tools.run(
                folder,
                "oiiotool half.exr --compression none -o half-plain.exr float.exr --compression none -o float-plain.exr");
        for (String type : List.of("half", "float")) {
            assertThat(Tools.run(folder, "exrheader " + type + ".exr"))
                    .contains("(type compression): " + method.charAt(0));
            Images.assertSame(read(type + ".exr"), read(type + "-plain.exr"), tolerance(compression));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"NONE", "RLE", "ZIP", "PIZ", "PXR24", "B44", "B44A", "DWAA", "DWAB"})
    void decodesTilesOfMixedTypes(Compression compression) throws Exception {
        Images.save(Images.mixed(WINDOW), folder.resolve("in.exr"));
        Tools.run(
                folder,
                "exrmaketiled -t 45 38 -z " + compression.name().toLowerCase(Locale.ROOT) + " in.exr packed.exr");
        Tools.run(folder, "exrmaketiled -z none packed.exr plain.exr");
        Images.assertSame(read("packed.exr"), read("plain.exr"), tolerance(compression));
    }

    @Test
    void decodesPizWithMoreThanFourteenBitsOfValues() throws Exception {
        float[] ramp = new float[1 << 17];
        for (int i = 0; i < ramp.length; i++) {
            ramp[i] = Half.toFloat((short) (i / 2));
        }
        ExrImage image =
                ExrImage.builder(512, 256).channel("Y", SampleType.HALF, ramp).build();
        Images.save(image, folder.resolve("in.exr"));
        Tools.run(folder, "exrmaketiled -t 511 255 -z piz in.exr piz.exr");
        assertThat(Files.size(folder.resolve("piz.exr"))).isLessThan(ramp.length);
        Images.assertSame(read("piz.exr"), image, 0);
    }

    /** The most compressible image there is must not be taken for a header that promises too much. */
    @ParameterizedTest
    @EnumSource(Compression.class)
    void decodesALargeBlackImage(Compression compression) throws Exception {
        String method = compression.name().toLowerCase(Locale.ROOT);
        Tools.run(folder, "oiiotool --create 8192x256 1 --compression " + method + " -d half -o black.exr");
        assertThat(Arrays.mismatch(read("black.exr").plane("Y"), new float[8192 * 256]))
                .isEqualTo(-1);
    }

    private static float tolerance(Compression compression) {
        return compression.name().startsWith("DWA") ? DWA_ROUNDING : 0;
    }

    private ExrImage read(String name) throws IOException {
        return Exr.read(folder.resolve(name));
    }
}
