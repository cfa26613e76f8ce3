package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.io.ImageFiles;
import dev.fluence.io.OutputOptions;
import dev.fluence.io.Picture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    @TempDir
    Path folder;

    @Test
    void printsTheErrorsOfTheFinitePixelsInAnyLocale() throws IOException {
        Path image = grey("a.exr", 1, 0, 5, Float.NaN);
        Path reference = grey("b.pfm", 1, 1, 2, 1);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            // The errors are 0, 1 and 3: rmse = sqrt(10 / 3), and relative-mse = (1 / 1.01 + 9 / 4.01) / 3.
            assertThat(Run.of("compare", image, reference).assertDone().out()).isEqualTo("""
                            mean            2.00000
                            reference-mean  1.33333
                            mae             1.33333
                            rmse            1.82574
                            relative-mse    1.07816
                            largest         3.00000 at 2,0
                            not-finite      1
                            """);
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void falseColoursShowTheSign() throws IOException {
        Path out = folder.resolve("difference.pfm");
        Run.of("compare", grey("a.exr", 1, 0, 5, Float.NaN), grey("b.exr", 1, 1, 2, 1), "-o", out)
                .assertDone();
        assertThat(ImageFiles.read(out).rgb()).containsExactly(0, 0, 0, 0, 0.25f, 1, 1, 0.25f, 0, 1, 1, 1);
    }

    @Test
    void refusesOtherSizesAndMissingFiles() throws IOException {
        Path image = grey("a.exr", 1, 2);
        Run.of("compare", image, grey("b.exr", 1)).assertRefused(1, "2x1", "1x1");
        Run.of("compare", image, folder.resolve("absent.exr")).assertRefused(1, "absent.exr");
        Run.of("compare", image, image, "-o", image).assertRefused(1, "also an input");
    }

    private Path grey(String name, float... values) throws IOException {
        float[] rgb = new float[3 * values.length];
        for (int i = 0; i < rgb.length; i++) {
            rgb[i] = values[i / 3];
        }
        Path file = folder.resolve(name);
        ImageFiles.write(new Picture(values.length, 1, rgb), file, OutputOptions.DEFAULT);
        return file;
    }
}
