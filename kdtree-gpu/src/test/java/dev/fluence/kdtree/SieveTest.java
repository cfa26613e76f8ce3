package dev.fluence.kdtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The vector sieve and its scalar twin, against the plain formulas. Small whole numbers leave no doubt about rounding. */
class SieveTest {
    private static final int TRIALS = 500;

    private final Random random = new Random(1);
    private final int[] query = {1, -2, 3};
    private final float[] rows = new float[3 + PackedIndex.TREELET_FLOATS];

    static Stream<Sieve> twins() {
        return Stream.of(new Sieve(), new VectorSieve());
    }

    @ParameterizedTest
    @MethodSource("twins")
    void groups(Sieve sieve) {
        for (int trial = 0; trial < TRIALS; trial++) {
            int begin = trial % 4;
            double bound = prepare(sieve);
            int expected = 0;
            for (int slot = 0; slot < PackedIndex.GROUP; slot++) {
                int at = begin + slot % 8 + slot / 8 * 24;
                expected |= distance(at, at) < bound ? 1 << slot : 0;
            }
            assertThat(sieve.group(rows, begin)).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("twins")
    void treelets(Sieve sieve) {
        for (int trial = 0; trial < TRIALS; trial++) {
            int begin = trial % 4;
            double bound = prepare(sieve);
            for (int at = begin; at < begin + PackedIndex.UPPER; at++) {
                rows[at + PackedIndex.UPPER] = rows[at] + random.nextInt(4);
            }
            int expected = 0;
            int nearest = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int lane = 0, at = begin; lane < PackedIndex.ROW; lane++, at++) {
                double box = distance(at + PackedIndex.LOWER, at + PackedIndex.UPPER);
                double point = distance(at + PackedIndex.POINTS, at + PackedIndex.POINTS);
                expected |= ((box < bound ? 1 : 0) | (point < bound ? 256 : 0)) << lane;
                nearest = box < least ? lane : nearest;
                least = Math.min(least, box);
            }
            assertThat(sieve.treelet(rows, begin)).isEqualTo(expected | nearest << 16);
        }
    }

    /** Fills the rows, and returns the bound that the sieve now has. */
    private double prepare(Sieve sieve) {
        for (int i = 0; i < rows.length; i++) {
            rows[i] = random.nextInt(-5, 6);
        }
        double bound = random.nextInt(60) + 0.5;
        sieve.setQuery(query[0], query[1], query[2]);
        sieve.setBound(bound);
        return bound;
    }

    private double distance(int lower, int upper) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            int row = axis * PackedIndex.ROW;
            double inside = Math.min(Math.max(query[axis], rows[lower + row]), rows[upper + row]);
            sum += Math.pow(inside - query[axis], 2);
        }
        return sum;
    }
}
