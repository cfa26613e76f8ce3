package dev.fluence.geometry;

/**
 * A lane and its distance in one integer, so that a maximum finds the nearest lane with no branch. Floats of zero or
 * more are ordered as their bits are: a rank is those bits inverted, with the lane in place of the last three. A miss is
 * any negative number.
 */
final class Rank {
    static final int MISS = -1;
    static final int SIGN = Integer.MIN_VALUE;
    static final int LANE = Bvh.WIDTH - 1;
    static final int DISTANCE = ~(SIGN | LANE);

    private Rank() {}

    static int of(float distance, int lane) {
        return (~Float.floatToRawIntBits(distance) & DISTANCE) | lane;
    }

    static int lane(int rank) {
        return rank & LANE;
    }
}
