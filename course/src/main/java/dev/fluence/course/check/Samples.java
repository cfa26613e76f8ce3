package dev.fluence.course.check;

import dev.fluence.course.api.Photon;
import dev.fluence.course.api.Rgb;
import dev.fluence.course.api.Vec;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;

/** Makes random cases, and judges random answers. Each limit is over six standard deviations wide. */
public final class Samples {
    public static final int COUNT = 64_000;
    private static final int GRID = 8;

    private Samples() {}

    public static <T> List<T> draw(Supplier<T> sampler) {
        return Stream.generate(sampler).limit(COUNT).toList();
    }

    public static Vec point(RandomGenerator random) {
        return new Vec(random.nextDouble(), random.nextDouble(), random.nextDouble());
    }

    public static List<Vec> points(int count, RandomGenerator random) {
        return Stream.generate(() -> point(random)).limit(count).toList();
    }

    /** Returns a direction well away from +z, so that a forgotten rotation shows. */
    public static Vec tilted(RandomGenerator random) {
        return new Vec(random.nextDouble(0.3, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 0)).unit();
    }

    /** Returns a colour whose channels differ, and are all below 1. */
    public static Rgb colour(RandomGenerator random) {
        return new Rgb(random.nextDouble(0.75, 0.85), random.nextDouble(0.5, 0.6), random.nextDouble(0.3, 0.4));
    }

    public static Rgb totalFlux(List<Photon> photons) {
        return photons.stream().map(Photon::flux).reduce(Rgb.BLACK, Rgb::plus);
    }

    public static Rgb meanFlux(List<Photon> photons) {
        return totalFlux(photons).times(1.0 / photons.size());
    }

    public static void expectEvenCone(List<Vec> directions, Vec axis, double cosCutoff) {
        expectInCone(directions, axis, cosCutoff);
        double cutoff = Math.acos(cosCutoff);
        double inner = Math.cos(cutoff / 3);
        double share = (1 - inner) / (1 - cosCutoff);
        double found = directions.stream().filter(d -> d.dot(axis) > inner).count() / (double) directions.size();
        String what = "The share of directions in the inner third of the cone's angle";
        Expect.near(what, found, share, 0.08, new Expect.Suspect(Mistake.EVEN_IN_ANGLE, 1 / (3 * share)));
        expectEven("directions", directions, d -> (1 - d.dot(axis)) / (1 - cosCutoff), turnAround(axis));
    }

    public static void expectCosineWeighted(List<Vec> directions, Vec normal) {
        expectInCone(directions, normal, 0);
        Expect.near(
                "The mean cosine to the normal",
                directions.stream().mapToDouble(normal::dot).sum() / directions.size(),
                2.0 / 3,
                0.015,
                new Expect.Suspect(Mistake.COSINE_FORGOTTEN, 0.75),
                new Expect.Suspect(Mistake.COSINE_TWICE, 1.125),
                new Expect.Suspect(Mistake.EVEN_IN_ANGLE, 3 / Math.PI));
        expectEvenlyCosineWeighted(directions, normal);
    }

    /** Makes only the test of {@link #expectCosineWeighted} that allows for any number of directions. */
    public static void expectEvenlyCosineWeighted(List<Vec> directions, Vec normal) {
        expectEven("directions", directions, d -> d.dot(normal) * d.dot(normal), turnAround(normal));
    }

    /** Expects two measures of the samples to fill the unit square evenly. */
    public static void expectEven(String what, List<Vec> samples, ToDoubleFunction<Vec> u, ToDoubleFunction<Vec> v) {
        int[] cells = new int[GRID * GRID];
        for (Vec sample : samples) {
            cells[GRID * cell(u.applyAsDouble(sample)) + cell(v.applyAsDouble(sample))]++;
        }
        double expected = (double) samples.size() / cells.length;
        for (int count : cells) {
            Expect.that(
                    Math.abs(count - expected) < 7 * Math.sqrt(expected),
                    Mistake.UNEVEN,
                    () -> "A region that should get about " + Math.round(expected) + " " + what + " got " + count
                            + ".");
        }
    }

    private static void expectInCone(List<Vec> directions, Vec axis, double cosCutoff) {
        for (Vec d : directions) {
            Expect.that(Double.isFinite(d.length()), Mistake.NOT_A_NUMBER, () -> "A direction is " + d + ".");
            Expect.that(Expect.isNear(d.length(), 1, Expect.ROUNDING), Mistake.NOT_UNIT, () -> d + " is not.");
            Expect.that(
                    d.dot(axis) >= cosCutoff - Expect.ROUNDING,
                    Mistake.WRONG_SIDE,
                    () -> d + " has a cosine below " + cosCutoff + " to " + axis + ".");
        }
    }

    private static ToDoubleFunction<Vec> turnAround(Vec axis) {
        Vec east = new Vec(1, 0, 0).around(axis);
        Vec north = axis.cross(east);
        return d -> 0.5 + Math.atan2(d.dot(north), d.dot(east)) / (2 * Math.PI);
    }

    private static int cell(double share) {
        return Math.max(0, Math.min(GRID - 1, (int) (share * GRID)));
    }
}
