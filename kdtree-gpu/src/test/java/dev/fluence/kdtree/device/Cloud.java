package dev.fluence.kdtree.device;

import dev.fluence.kdtree.CoordinateType;
import dev.fluence.kdtree.Points;
import java.util.Random;

/** A seeded set of test points. */
record Cloud(Kind kind, CoordinateType type, int dimensions, int payload, int count) {
    enum Kind {
        UNIFORM,
        /** A few values, of both signs and with both zeros, in coordinates and payload alike. */
        TIES,
        ONE_POINT,
        PLANE,
        LINE,
        SORTED,
        CLUSTERS,
        /** The whole range of the type, so that spreads and distances overflow it. */
        EXTREME
    }

    int stride() {
        return dimensions + payload;
    }

    Points points() {
        int[] words = new int[count * stride()];
        Random random = new Random(31L * count + stride());
        for (int point = 0; point < count; point++) {
            double shared = random.nextDouble();
            for (int column = 0; column < stride(); column++) {
                words[point * stride() + column] = column < dimensions
                        ? bits(coordinate(point, column, shared, random))
                        : kind == Kind.TIES ? random.nextInt(3) - 1 : random.nextInt() & ~(1 << 23);
            }
        }
        if (type == CoordinateType.INT) {
            return Points.of(words, dimensions, stride());
        }
        float[] floats = new float[words.length];
        for (int i = 0; i < words.length; i++) {
            floats[i] = Float.intBitsToFloat(words[i]);
        }
        return Points.of(floats, dimensions, stride());
    }

    private double coordinate(int point, int dimension, double shared, Random random) {
        double uniform = 2 * random.nextDouble() - 1;
        return switch (kind) {
            case UNIFORM -> 1000 * uniform;
            case TIES -> Math.rint(2 * uniform);
            case ONE_POINT -> 7;
            case PLANE -> dimension == 0 ? 3 : 1000 * uniform;
            case LINE -> 1000 * shared;
            case SORTED -> point;
            case CLUSTERS -> 300 * Math.floor(4 * shared) + uniform;
            case EXTREME -> uniform * (type == CoordinateType.INT ? Integer.MAX_VALUE : Float.MAX_VALUE);
        };
    }

    private int bits(double value) {
        return type == CoordinateType.INT ? (int) value : Float.floatToRawIntBits((float) value);
    }
}
