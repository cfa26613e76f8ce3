package dev.fluence.exr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.exr.codec.Half;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;

/** Seeded test images, and comparisons of images. */
final class Images {
    private Images() {}

    /** Has flat, smooth and noisy regions, since codecs treat each differently. Every value is exact as a half. */
    static float[] plane(ExrWindow window, int seed) {
        Random random = new Random(seed);
        float[] plane = new float[window.width() * window.height()];
        for (int i = 0; i < plane.length; i++) {
            int x = i % window.width();
            int y = i / window.width();
            double smooth = 1.1 + Math.sin(0.05 * x + seed) * Math.cos(0.07 * y);
            double value = x < window.width() / 3 ? 0.25 * seed : smooth + (y % 16 < 4 ? 0.2 * random.nextFloat() : 0);
            plane[i] = Half.toFloat(Half.fromFloat((float) value));
        }
        return plane;
    }

    static ExrImage.Builder withChannels(ExrWindow window, SampleType type, String... names) {
        ExrImage.Builder builder = ExrImage.builder(window);
        for (int i = 0; i < names.length; i++) {
            builder.channel(names[i], type, plane(window, i + 1));
        }
        return builder;
    }

    /** Has all three sample types, and layers that DWA treats in each of its ways. */
    static ExrImage mixed(ExrWindow window) {
        float[] depth = plane(window, 9);
        int[] ids = new int[depth.length];
        for (int i = 0; i < depth.length; i++) {
            depth[i] *= -1234.567f;
            ids[i] = 0xfedc_0001 + i / 5;
        }
        return withChannels(window, SampleType.HALF, "R", "G", "B", "A", "mask.Y", "Albedo.R", "Albedo.G", "Albedo.B")
                .channel("lone.G", SampleType.FLOAT, plane(window, 10))
                .channel("lone.A", SampleType.FLOAT, plane(window, 11))
                .channel("Z", SampleType.FLOAT, depth)
                .channel("id", ids)
                .build();
    }

    static byte[] bytes(ExrImage image) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Exr.write(image, out);
        return out.toByteArray();
    }

    static ExrImage read(byte[] file) throws IOException {
        return Exr.read(new ByteArrayInputStream(file));
    }

    static void save(ExrImage image, Path file) throws IOException {
        Files.write(file, bytes(image));
    }

    static void assertSame(ExrImage actual, ExrImage expected, float tolerance) {
        assertThat(actual.header().dataWindow()).isEqualTo(expected.header().dataWindow());
        assertThat(actual.header().displayWindow()).isEqualTo(expected.header().displayWindow());
        assertThat(actual.header().channels()).isEqualTo(expected.header().channels());
        for (ExrChannel channel : expected.header().channels()) {
            String name = channel.name();
            if (channel.type() == SampleType.UINT) {
                assertThat(actual.uintPlane(name)).as(name).isEqualTo(expected.uintPlane(name));
            } else {
                assertClose(actual.plane(name), expected.plane(name), tolerance, name);
            }
        }
    }

    /** The tolerance is relative, down to values of 0.1. */
    static void assertClose(float[] actual, float[] expected, float tolerance, String what) {
        assertThat(actual).as(what).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            if (Float.compare(actual[i], expected[i]) != 0) {
                assertThat(actual[i])
                        .as("%s[%d]", what, i)
                        .isCloseTo(expected[i], within(tolerance * Math.max(0.1f, Math.abs(expected[i]))));
            }
        }
    }
}
