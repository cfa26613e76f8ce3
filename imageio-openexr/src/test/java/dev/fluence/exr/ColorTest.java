package dev.fluence.exr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which channels become red, green and blue, and in which colour space. */
class ColorTest {
    static final Chromaticities REC_2020 =
            new Chromaticities(0.708f, 0.292f, 0.170f, 0.797f, 0.131f, 0.046f, 0.3127f, 0.3290f);

    /** The channels hold 1, 2, 3 ... in the order in which they are named. */
    @ParameterizedTest
    @CsvSource({
        "R G B, 1 2 3",
        "A B G R Z, 4 3 2 1",
        "Y, 1 1 1",
        "Y A Z, 1 1 1 2",
        "G, 1 1 1",
        "A, 1 1 1",
        "R G, 1 2 0",
        "red green blue, 1 2 3",
        "N.X N.Y N.Z, 1 2 3",
        "Z N.X N.Y N.Z left.R left.G left.B, 5 6 7",
        "Albedo.R Albedo.G Albedo.B R G B, 4 5 6",
        "View.AO.R View.AO.G View.AO.B View.Combined.R View.Combined.G View.Combined.B, 4 5 6"
    })
    void choosesChannels(String names, String expected) {
        float[] samples = pixel(names.split(" ", -1)).build().toRgb().samples();
        assertThat(IntStream.range(0, samples.length).mapToObj(i -> String.valueOf((int) samples[i])))
                .containsExactly(expected.split(" ", -1));
    }

    @Test
    void convertsPrimariesAsBt2407Tabulates() {
        float[] expected = {
            1.6605f - 2 * 0.5876f - 3 * 0.0728f,
            -0.1246f + 2 * 1.1329f - 3 * 0.0083f,
            -0.0182f - 2 * 0.1006f + 3 * 1.1187f
        };
        assertThat(pixel("R", "G", "B")
                        .attribute("chromaticities", REC_2020)
                        .build()
                        .toRec709()
                        .samples())
                .containsExactly(expected, within(5e-4f));
    }

    @Test
    void keepsGreyUnderAnotherWhite() {
        Chromaticities aces = new Chromaticities(0.7347f, 0.2653f, 0, 1, 0.0001f, -0.077f, 0.32168f, 0.33767f);
        assertThat(pixel("Y")
                        .attribute("chromaticities", aces)
                        .build()
                        .toRec709()
                        .samples())
                .containsExactly(new float[] {1, 1, 1}, within(1e-5f));
    }

    @Test
    void leavesRec709AndDegenerateSpacesExact() {
        for (Chromaticities space : List.of(Chromaticities.REC_709, new Chromaticities(0, 0, 0, 0, 0, 0, 0, 0))) {
            assertThat(pixel("R", "G", "B")
                            .attribute("chromaticities", space)
                            .build()
                            .toRec709()
                            .samples())
                    .containsExactly(1, 2, 3);
        }
    }

    private static ExrImage.Builder pixel(String... names) {
        ExrImage.Builder builder = ExrImage.builder(1, 1);
        for (int i = 0; i < names.length; i++) {
            builder.channel(names[i], SampleType.FLOAT, new float[] {i + 1});
        }
        return builder;
    }
}
