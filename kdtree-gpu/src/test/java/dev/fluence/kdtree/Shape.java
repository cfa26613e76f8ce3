package dev.fluence.kdtree;

import java.util.SplittableRandom;

/** Ways to lay out test points. Coordinates are of the order of 1. */
enum Shape {
    UNIFORM,
    GRID,
    PLANE,
    LINE,
    ONE_POINT,
    CLUSTERS,
    SORTED,
    SIGNED_ZEROS,
    MANY_SCALES;

    double coordinate(int point, int count, int dimension, SplittableRandom random) {
        return switch (this) {
            case UNIFORM -> random.nextDouble(-1, 1);
            case GRID -> random.nextInt(-2, 3) / 2.0;
            case PLANE -> dimension == 0 ? 0.25 : random.nextDouble();
            case LINE -> new SplittableRandom(point).nextDouble() / (dimension + 1);
            case ONE_POINT -> 0.5;
            case CLUSTERS ->
                new SplittableRandom(point % 5 * 16L + dimension).nextDouble() + 1e-6 * random.nextDouble();
            case SORTED -> (double) point / count;
            case SIGNED_ZEROS -> random.nextInt(4) == 0 ? 1 : random.nextBoolean() ? 0.0 : -0.0;
            case MANY_SCALES -> Math.scalb(random.nextDouble(-1, 1), -random.nextInt(140));
        };
    }
}
