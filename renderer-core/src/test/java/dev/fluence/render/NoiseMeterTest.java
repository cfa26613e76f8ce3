package dev.fluence.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NoiseMeterTest {
    private static final int SIZE = 64;
    private static final double SPREAD = 0.2;

    private final Film film = new Film(SIZE, SIZE, Map.of());
    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"1, 0", "1e-6, 0", "1e6, 0", "1, 100"})
    void independentPassesFollowTheSquareRootLawAtAnyBrightness(double level, int earlier) {
        for (int pass = 0; pass < earlier; pass++) {
            addPass(level, SPREAD);
        }
        NoiseMeter meter = new NoiseMeter(film);
        for (int pass = 1; pass <= 150; pass++) {
            addPass(level, SPREAD);
            double truth = SPREAD / Math.sqrt(earlier + pass) / Math.hypot(1, 0.3);
            if (pass < 4) {
                assertThat(meter.measure()).isEmpty();
            } else {
                assertThat(meter.measure().orElseThrow()).isCloseTo(truth, withinPercentage(5));
            }
        }
    }

    @Test
    void aBlackPictureHasNoNoise() {
        NoiseMeter meter = new NoiseMeter(film);
        for (int pass = 0; pass < 4; pass++) {
            addPass(0, 0);
            meter.measure();
        }
        assertThat(meter.measure()).hasValue(0);
    }

    private void addPass(double level, double spread) {
        float[] rgb = new float[3 * SIZE * SIZE];
        for (int i = 0; i < rgb.length; i += 3) {
            Arrays.fill(rgb, i, i + 3, (float) (level * (1 + spread * random.nextGaussian())));
        }
        film.add(Passes.only(film.passes()), Map.of(Layer.IMAGE, rgb));
    }
}
