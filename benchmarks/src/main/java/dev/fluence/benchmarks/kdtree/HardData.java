package dev.fluence.benchmarks.kdtree;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Data that is known to slow k-d trees down, each kind made from a uniform cube. */
enum HardData {
    UNIFORM,
    PLANE,
    SLANTED_PLANE,
    LINE,
    ONE_POINT,
    CLUSTERS,
    SORTED;

    private static final int COUNT = 1_000_000;
    private static final int NEAR_QUERIES = 50_000;

    /** Prints our cost on each kind against the uniform cube, and far queries against a rival. */
    static void run(Contender rival, Ratios ratios) {
        Fluence ours = new Fluence(1);
        Race alone = new Race(List.of(ours), 0.5);
        double[] uniform = {};
        for (HardData kind : values()) {
            System.out.println(kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ", " + COUNT + " points");
            float[] points = kind.points();
            float[] near = kind.near(points);
            double[] costs = {
                alone.build("build", points)[0],
                alone.search("near, k = 1", near, 1)[0],
                alone.search("near, k = 50", near, 50)[0]
            };
            if (kind == UNIFORM) {
                uniform = costs;
            } else {
                ratios.noteHighest("hard-build-over-uniform", costs[0] / uniform[0]);
                ratios.noteHighest("hard-query-over-uniform", Math.max(costs[1] / uniform[1], costs[2] / uniform[2]));
            }
            rival.load(points);
            rival.build();
            double[] far = new Race(List.of(ours, rival), 0.6).search("far, k = 8", kind.far(), 8);
            ratios.noteLowest("far-queries", far[1] / far[0]);
        }
    }

    private float[] points() {
        float[] cube = Cloud.randomFloats(3 * COUNT, 3);
        int[] order = this == SORTED ? byX(cube) : new int[0];
        float[] points = new float[cube.length];
        for (int i = 0; i < points.length; i++) {
            int axis = i % 3;
            int x = i - axis;
            points[i] = switch (this) {
                case UNIFORM -> cube[i];
                case PLANE -> axis == 0 ? 0.5f : cube[i];
                case SLANTED_PLANE -> axis == 2 ? (cube[x] + cube[x + 1]) / 2 : cube[i];
                case LINE -> cube[x] / (1 + axis);
                case ONE_POINT -> 0.5f;
                case CLUSTERS -> cube[i % 300] + 1e-4f * cube[i];
                case SORTED -> cube[3 * order[i / 3] + axis];
            };
        }
        return points;
    }

    private static int[] byX(float[] points) {
        return IntStream.range(0, COUNT)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> points[3 * point]))
                .mapToInt(point -> point)
                .toArray();
    }

    /** Random points of the data, each moved in every dimension by up to about the distance between neighbours. */
    private float[] near(float[] points) {
        float spacing =
                switch (this) {
                    case UNIFORM, SORTED, ONE_POINT -> 1e-2f;
                    case PLANE, SLANTED_PLANE -> 1e-3f;
                    case CLUSTERS -> 5e-6f;
                    case LINE -> 1e-6f;
                };
        SplittableRandom random = new SplittableRandom(4);
        float[] queries = new float[3 * NEAR_QUERIES];
        for (int query = 0; query < NEAR_QUERIES; query++) {
            int point = random.nextInt(COUNT);
            for (int axis = 0; axis < 3; axis++) {
                queries[3 * query + axis] = points[3 * point + axis] + random.nextFloat(-spacing, spacing);
            }
        }
        return queries;
    }

    /** In all directions, from 2 to 200 times the size of the cloud away. */
    private float[] far() {
        // On some data nanoflann looks at most points. Elsewhere, so few queries would be learnt by the branch
        // predictor.
        int count = this == SLANTED_PLANE || this == LINE || this == ONE_POINT ? 100 : 10_000;
        SplittableRandom random = new SplittableRandom(5);
        float[] queries = new float[3 * count];
        for (int query = 0; query < count; query++) {
            double[] direction = {random.nextGaussian(), random.nextGaussian(), random.nextGaussian()};
            double length = Math.sqrt(Arrays.stream(direction).map(d -> d * d).sum());
            double distance = 2 * Math.pow(100, random.nextDouble());
            for (int axis = 0; axis < 3; axis++) {
                queries[3 * query + axis] = (float) (0.5 + distance * direction[axis] / length);
            }
        }
        return queries;
    }
}
