package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.exr.Exr;
import dev.fluence.exr.ExrChannel;
import dev.fluence.exr.ExrImage;
import java.io.IOException;
import java.nio.file.Path;

/** Checks on rendered EXR files. */
final class Images {
    private Images() {}

    static String passesOf(Path file) throws IOException {
        return Exr.readHeader(file)
                .attribute("fluence:passRanges", String.class)
                .orElseThrow();
    }

    /** Checks for the same passes, windows and channels, and for values that differ by float rounding at most. */
    static void assertSame(Path actualFile, Path expectedFile) throws IOException {
        ExrImage actual = Exr.read(actualFile);
        ExrImage expected = Exr.read(expectedFile);
        assertThat(passesOf(actualFile)).isEqualTo(passesOf(expectedFile));
        assertThat(actual.header().dataWindow()).isEqualTo(expected.header().dataWindow());
        assertThat(actual.header().displayWindow()).isEqualTo(expected.header().displayWindow());
        assertThat(actual.header().channels()).isEqualTo(expected.header().channels());
        for (ExrChannel channel : expected.header().channels()) {
            float[] values = actual.plane(channel.name());
            float[] truth = expected.plane(channel.name());
            for (int i = 0; i < truth.length; i++) {
                if (values[i] != truth[i]) {
                    assertThat(values[i]).as(channel.name()).isCloseTo(truth[i], within(1e-6f * Math.abs(truth[i])));
                }
            }
        }
    }
}
