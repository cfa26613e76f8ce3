package dev.fluence.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    private static double parse(String text) {
        return Numbers.parse(text.getBytes(UTF_8), 0, text.length());
    }

    @Test
    void everyFloatSurvivesPrintingAndParsing() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            float value = Float.intBitsToFloat(random.nextInt());
            if (Float.isFinite(value)) {
                assertThat((float) parse(Float.toString(value))).isEqualTo(value);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"+.5", "5.", "-1E+3", "007", "0.000000000000000000000000125", "123456789012345678901234.5"})
    void agreesWithTheJdk(String text) {
        assertThat(parse(text)).isCloseTo(Double.parseDouble(text), withinPercentage(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1e", "1e+", "e5", "1.2.3", "1,5", "0x10", "1f", "--1"})
    void refusesAllElse(String text) {
        assertThat(parse(text)).isNaN();
    }
}
