package dev.fluence.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.math.Basis;
import dev.fluence.sampling.Sampler;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3f;

/** Pearson's test of whether samples follow the density that is claimed for them. */
public final class ChiSquare {
    public static final int SAMPLES = 30_000;
    // Standard deviations. A right sampler exceeds it about once in 300,000 tests.
    private static final double LIMIT = 4.5;
    private static final int SIDE = 16;
    // A Fibonacci lattice integrates each cell, since an edge of the density cannot line up with it.
    private static final int LATTICE = 233;
    private static final int LATTICE_STEP = 144;

    /** Picks a point or a direction, or returns false if there is none. */
    public interface Picker extends BiPredicate<Sampler, Vector3f> {}

    private ChiSquare() {}

    /** Checks counts against their expected values. Cells that expect little are pooled. */
    public static void checkCounts(double[] observed, double[] expected) {
        double sum = 0;
        int cells = 1;
        double pooledObserved = 0;
        double pooledExpected = 0;
        for (int i = 0; i < observed.length; i++) {
            if (expected[i] >= 10) {
                sum += Math.pow(observed[i] - expected[i], 2) / expected[i];
                cells++;
            } else {
                pooledObserved += observed[i];
                pooledExpected += expected[i];
            }
        }
        sum += Math.pow(pooledObserved - pooledExpected, 2) / Math.max(pooledExpected, 10);
        // Wilson and Hilferty: the cube root of chi-square is nearly normal.
        double variance = 2.0 / (9 * cells);
        assertThat((Math.cbrt(sum / cells) - 1 + variance) / Math.sqrt(variance))
                .as("chi-square of %.0f over %d cells, in standard deviations", sum, cells)
                .isLessThan(LIMIT);
    }

    /** Checks points of the unit square, as x and y, against a density per area. */
    public static void checkSquare(Picker picker, ToDoubleFunction<Vector3f> pdf) {
        Random keys = new Random(5);
        Sampler sampler = new Sampler();
        Vector3f point = new Vector3f();
        double[] observed = new double[SIDE * SIDE];
        double picked = 0;
        for (int i = 0; i < SAMPLES; i++) {
            sampler.start(keys.nextInt(), 0);
            if (picker.test(sampler, point)) {
                observed[cell(point.y) * SIDE + cell(point.x)]++;
                picked++;
            }
        }
        double[] expected = new double[SIDE * SIDE];
        double total = 0;
        for (int cell = 0; cell < expected.length; cell++) {
            for (int i = 0; i < LATTICE; i++) {
                float x = cell % SIDE + (i + 0.5f) / LATTICE;
                float y = cell / SIDE + (i * LATTICE_STEP % LATTICE + 0.5f) / LATTICE;
                expected[cell] +=
                        pdf.applyAsDouble(point.set(x / SIDE, y / SIDE, 0)) * SAMPLES / (LATTICE * SIDE * SIDE);
            }
            total += expected[cell];
        }
        assertThat(picked).as("samples picked").isGreaterThan(SAMPLES / 20.0);
        assertThat(total / SAMPLES).as("the density's integral").isCloseTo(picked / SAMPLES, within(0.015));
        checkCounts(observed, expected);
    }

    /** Checks unit directions against a density per solid angle, on a grid that is finest round their mean. */
    public static void checkDirections(Picker picker, ToDoubleFunction<Vector3f> pdf) {
        Basis basis = new Basis().around(meanDirection(picker));
        checkSquare(
                (sampler, point) -> {
                    if (!picker.test(sampler, point)) {
                        return false;
                    }
                    if (!(Math.abs(point.length() - 1) < 1e-4f)) {
                        throw new AssertionError("not of unit length: " + point);
                    }
                    basis.toLocal(point, point);
                    double polar = Math.atan2(Math.hypot(point.x, point.y), point.z);
                    point.set(Math.sqrt(polar / Math.PI), 0.5 + Math.atan2(point.y, point.x) / (2 * Math.PI), 0);
                    return true;
                },
                point -> {
                    double polar = Math.PI * point.x * point.x;
                    double azimuth = 2 * Math.PI * (point.y - 0.5);
                    double sine = Math.sin(polar);
                    double solidAngle = 4 * Math.PI * Math.PI * point.x * sine;
                    point.set(sine * Math.cos(azimuth), sine * Math.sin(azimuth), Math.cos(polar));
                    return solidAngle * pdf.applyAsDouble(basis.toWorld(point, point));
                });
    }

    private static Vector3f meanDirection(Picker picker) {
        Sampler sampler = new Sampler();
        Vector3f direction = new Vector3f();
        Vector3f sum = new Vector3f(1e-3f);
        for (int i = 0; i < 256; i++) {
            sampler.start(0, i);
            if (picker.test(sampler, direction)) {
                sum.add(direction);
            }
        }
        return sum.normalize();
    }

    private static int cell(float place) {
        if (!(place > -1e-5f && place < 1 + 1e-5f)) {
            throw new AssertionError("outside the square: " + place);
        }
        return Math.min((int) (place * SIDE), SIDE - 1);
    }
}
