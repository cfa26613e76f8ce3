package dev.fluence.kdtree;

/** Axis-aligned boxes in one flat array: each is its lower corner, then its upper corner. */
final class Boxes {
    private final int dimensions;
    private final double[] corners;

    Boxes(int count, int dimensions) {
        this.dimensions = dimensions;
        this.corners = new double[2 * dimensions * count];
    }

    void clear(int box) {
        for (int d = 0, lower = 2 * dimensions * box; d < dimensions; d++) {
            corners[lower + d] = Double.POSITIVE_INFINITY;
            corners[lower + dimensions + d] = Double.NEGATIVE_INFINITY;
        }
    }

    /** Grows a box around the records in [begin, end). */
    void include(int box, Records records, int begin, int end) {
        // A piece at a time, so that the records are still in the cache for the next dimension.
        for (int stop; begin < end; begin = stop) {
            stop = begin + Math.min(256, end - begin);
            for (int d = 0; d < dimensions; d++) {
                includeDimension(2 * dimensions * box + d, records, begin, stop, d);
            }
        }
    }

    private void includeDimension(int lower, Records records, int begin, int end, int dimension) {
        double min = corners[lower];
        double max = corners[lower + dimensions];
        for (int i = begin; i < end; i++) {
            double value = records.coordinate(i, dimension);
            if (value < min) {
                min = value;
            }
            if (value > max) {
                max = value;
            }
        }
        corners[lower] = min;
        corners[lower + dimensions] = max;
    }

    /** Grows a box around another. */
    void include(int box, int other) {
        int to = 2 * dimensions * box;
        int from = 2 * dimensions * other;
        for (int d = 0; d < dimensions; d++) {
            corners[to + d] = Math.min(corners[to + d], corners[from + d]);
            corners[to + dimensions + d] = Math.max(corners[to + dimensions + d], corners[from + dimensions + d]);
        }
    }

    /** The dimension that {@link Split#WIDEST} chooses for points with this box. */
    int widestDimension(int box, CoordinateType type) {
        int widest = 0;
        double widestExtent = 0;
        for (int d = 0, lower = 2 * dimensions * box; d < dimensions; d++) {
            double exact = corners[lower + dimensions + d] - corners[lower + d];
            double extent = type == CoordinateType.FLOAT ? (float) exact : exact;
            if (extent > widestExtent) {
                widest = d;
                widestExtent = extent;
            }
        }
        return widest;
    }

    /** Summed in the same order as the distance to a point, so that rounding never puts it above one inside. */
    double distanceSquared(int box, double[] query) {
        double sum = 0;
        for (int d = 0, lower = 2 * dimensions * box; d < dimensions; d++) {
            double gap = gap(corners[lower + d], corners[lower + dimensions + d], query[d]);
            sum += gap * gap;
        }
        return sum;
    }

    /** How far a value lies outside an interval. */
    static double gap(double lower, double upper, double value) {
        return positivePart(lower - value) + positivePart(value - upper);
    }

    /** Math.max(x, 0), without its costly care for NaN and -0.0, and without a branch. */
    private static double positivePart(double x) {
        long bits = Double.doubleToRawLongBits(x);
        return Double.longBitsToDouble(bits & ~(bits >> 63));
    }
}
