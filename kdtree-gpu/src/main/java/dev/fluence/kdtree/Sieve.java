package dev.fluence.kdtree;

import static dev.fluence.kdtree.PackedIndex.GROUP;
import static dev.fluence.kdtree.PackedIndex.LOWER;
import static dev.fluence.kdtree.PackedIndex.POINTS;
import static dev.fluence.kdtree.PackedIndex.ROW;
import static dev.fluence.kdtree.PackedIndex.UPPER;

/**
 * Tells which parts of a {@link PackedIndex} may be within a bound of a query. It works in floats, with room for their
 * rounding, so it lets through a little too much and never too little. This is the scalar twin of {@link VectorSieve}.
 */
class Sieve {
    /** Covers the five roundings between a coordinate and a squared distance, each of 2^-24 at most. */
    private static final double MARGIN = 1 + 0x1p-20;

    float x;
    float y;
    float z;

    /** A squared distance passes if its bits are below this. */
    int limit;

    private double roundingOfQuery;

    final void setQuery(double x, double y, double z) {
        this.x = nearestFinite(x);
        this.y = nearestFinite(y);
        this.z = nearestFinite(z);
        roundingOfQuery = Math.abs(x - this.x) + Math.abs(y - this.y) + Math.abs(z - this.z);
    }

    private static float nearestFinite(double value) {
        return Math.abs(value) <= Float.MAX_VALUE ? (float) value : (float) Math.copySign(Float.MAX_VALUE, value);
    }

    /** Sets the squared distance of interest, after the query. */
    final void setBound(double bound) {
        if (roundingOfQuery > 0) {
            double radius = Math.sqrt(bound) + roundingOfQuery;
            bound = radius * radius;
        }
        limit = Float.floatToRawIntBits((float) (bound * MARGIN + Float.MIN_NORMAL)) + 1;
    }

    /** A bit for each slot of a group whose point passes. */
    int group(float[] groups, int begin) {
        int slots = 0;
        for (int slot = GROUP - 1; slot >= 0; slot--) {
            slots = 2 * slots + passes(pointDistance(groups, begin + PackedIndex.slotOffset(slot)));
        }
        return slots;
    }

    /** Bits 0 to 7 for a treelet's boxes that pass, 8 to 15 for its points, and from 16 the number of the nearest box. */
    int treelet(float[] treelets, int begin) {
        int passed = 0;
        int nearest = Integer.MAX_VALUE;
        for (int lane = 0; lane < ROW; lane++) {
            int at = begin + lane;
            int box = lengthSquared(gap(treelets, at, x), gap(treelets, at + ROW, y), gap(treelets, at + 2 * ROW, z));
            passed |= (passes(box) | passes(pointDistance(treelets, at + POINTS)) << ROW) << lane;
            nearest = Math.min(nearest, (box & -ROW) | lane);
        }
        return passed | (nearest & 7) << 16;
    }

    /** The greatest of two floats and zero, found on their bits: Math.max on floats is slow, for the sake of NaN. */
    private static float gap(float[] treelets, int at, float value) {
        int before = Float.floatToRawIntBits(treelets[at + LOWER] - value);
        int after = Float.floatToRawIntBits(value - treelets[at + UPPER]);
        return Float.intBitsToFloat(Math.max(Math.max(before, after), 0));
    }

    private int pointDistance(float[] rows, int at) {
        return lengthSquared(rows[at] - x, rows[at + ROW] - y, rows[at + 2 * ROW] - z);
    }

    private static int lengthSquared(float x, float y, float z) {
        return Float.floatToRawIntBits(x * x + y * y + z * z);
    }

    private int passes(int distance) {
        return (distance - limit) >>> 31;
    }
}
