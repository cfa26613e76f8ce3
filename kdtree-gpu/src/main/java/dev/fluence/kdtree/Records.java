package dev.fluence.kdtree;

/** Storage for fixed-size records, each of coordinates and then payload. It hides the scalar type from the algorithms. */
abstract class Records {
    final CoordinateType type;
    final int dimensions;

    /** The number of values in a record that {@link #key} tells apart: coordinates first, then payload. */
    final int columns;

    Records(CoordinateType type, int dimensions, int columns) {
        this.type = type;
        this.dimensions = dimensions;
        this.columns = columns;
    }

    /** A double holds every float and every int exactly. */
    abstract double coordinate(int record, int dimension);

    /** An integer that orders the values of one column as the package's contract does. */
    abstract long key(int record, int column);

    abstract void swap(int a, int b);

    /** The dimension that {@link Split#WIDEST} chooses for the records in [begin, end). May overwrite box 0. */
    int widestDimension(int begin, int end, Boxes scratch) {
        scratch.clear(0);
        scratch.include(0, this, begin, end);
        return scratch.widestDimension(0, type);
    }

    final double distanceSquared(int record, double[] query) {
        double sum = 0;
        for (int d = 0; d < query.length; d++) {
            double offset = query[d] - coordinate(record, d);
            sum += offset * offset;
        }
        return sum;
    }

    /** The total order of the package's contract, for a node that splits {@code dimension}. */
    final int compare(int a, int b, int dimension) {
        int order = Long.compare(key(a, dimension), key(b, dimension));
        return order != 0 ? order : compareFrom(a, b, 0);
    }

    /** Compares two records by their columns from {@code firstColumn} on. */
    final int compareFrom(int a, int b, int firstColumn) {
        for (int column = firstColumn; column < columns; column++) {
            int order = Long.compare(key(a, column), key(b, column));
            if (order != 0) {
                return order;
            }
        }
        return 0;
    }

    /** Turns a float's sign and magnitude into two's complement, and back again. */
    static int ordered(int bits) {
        return bits ^ ((bits >> 31) >>> 1);
    }

    /** The key of a float coordinate. */
    static int keyOf(float coordinate) {
        return ordered(Float.floatToRawIntBits(coordinate));
    }

    /** The float coordinate that has a key. */
    static float floatOf(int key) {
        return Float.intBitsToFloat(ordered(key));
    }

    /** Like {@link #ordered(int)}, for a double. */
    static long ordered(long bits) {
        return bits ^ ((bits >> 63) >>> 1);
    }
}
