package dev.fluence.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.math.Floats;
import dev.fluence.testing.ChiSquare;
import java.util.Arrays;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SamplerTest {
    private static final int POINTS = 256;

    @ParameterizedTest
    @ValueSource(longs = {0, 5 * POINTS, 1L << 31, 3L << 32})
    void everyDimensionPutsOnePointInEachInterval(long first) {
        for (int dimension = 0; dimension < 40; dimension++) {
            BitSet filled = new BitSet();
            for (int i = 0; i < POINTS; i++) {
                filled.set((int) (POINTS * number(9, first + i, dimension)));
            }
            assertThat(filled.cardinality()).as("dimension %d", dimension).isEqualTo(POINTS);
        }
    }

    @Test
    void aBlocksFirstPairPutsOnePointInEachRectangleOfEveryShape() {
        Sampler sampler = new Sampler();
        for (int columns = 1; columns <= POINTS; columns *= 2) {
            BitSet filled = new BitSet();
            for (int i = 0; i < POINTS; i++) {
                sampler.start(3, i);
                sampler.next();
                sampler.endBlock();
                filled.set((int) (columns * sampler.next()) + columns * (int) (POINTS / columns * sampler.next()));
            }
            assertThat(filled.cardinality()).as("%d columns", columns).isEqualTo(POINTS);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "2, 3", "0, 16", "1, 17", "5, 15", "16, 32"})
    void twoDimensionsAreIndependentOverPixelsAndOverPaths(int first, int second) {
        int[] counter = {0};
        ChiSquare.checkSquare(
                (unused, to) -> to.set(number(++counter[0], 7, first), number(counter[0], 7, second), 0)
                        .isFinite(),
                at -> 1);
        ChiSquare.checkSquare(
                (unused, to) -> to.set(number(7, ++counter[0], first), number(7, counter[0], second), 0)
                        .isFinite(),
                at -> 1);
    }

    @Test
    void aDistributionFollowsItsWeights() {
        double[] weights = {0, 3, 0, 0, 1, 0.25, 7, 0};
        double total = Arrays.stream(weights).sum();
        Distribution distribution = new Distribution(weights);
        ChiSquare.checkSquare(
                (sampler, to) -> to.set(distribution.sample(sampler.next()), sampler.next(), 0)
                        .isFinite(),
                at -> weights[(int) (at.x * weights.length)] / total * weights.length);
        for (int bin = 0; bin < weights.length; bin++) {
            assertThat(Math.abs(distribution.pdf((bin + 0.5f) / 8) - 8 * weights[bin] / total))
                    .isLessThan(1e-5);
        }
        assertThat(distribution.pick(0)).isEqualTo(1);
        assertThat(distribution.pick(Floats.BELOW_ONE)).isEqualTo(6);
    }

    @Test
    void aDistributionOfNothingIsUniform() {
        assertThat(new Distribution(new double[4]).cumulative()).containsExactly(0, 0.25f, 0.5f, 0.75f, 1);
    }

    private static float number(int key, long index, int dimension) {
        Sampler sampler = new Sampler();
        sampler.start(key, index);
        for (int skipped = 0; skipped < dimension; skipped++) {
            sampler.next();
        }
        return sampler.next();
    }
}
