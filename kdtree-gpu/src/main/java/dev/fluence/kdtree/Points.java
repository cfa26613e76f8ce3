package dev.fluence.kdtree;

import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * A view of the caller's points: equal records laid end to end, each with its coordinates first and any payload after.
 * Nothing is copied. A build reorders whole records and changes no bit of them.
 */
public final class Points {
    /** The most coordinates that a point may have. */
    public static final int MAX_DIMENSIONS = 16;

    private static final double MAX_COORDINATE = 1e150;

    private final Object storage;
    private final StoredRecords records;
    private final int recordBytes;
    private final int count;

    private Points(Object storage, StoredRecords records, int recordBytes, int count) {
        this.storage = storage;
        this.records = records;
        this.recordBytes = recordBytes;
        this.count = count;
    }

    /** All of an array, as records of {@code stride} elements whose first {@code dimensions} are coordinates. */
    public static Points of(float[] data, int dimensions, int stride) {
        return of(data, dimensions, stride, wholeRecords(data.length, stride));
    }

    /** The first {@code count} records of an array. The rest of it is never read or written. */
    public static Points of(float[] data, int dimensions, int stride, long count) {
        return inArray(data, data.length, new ArrayRecords.Floats(data, dimensions, stride), count);
    }

    /** Like {@link #of(float[], int, int)}, for int coordinates. */
    public static Points of(int[] data, int dimensions, int stride) {
        return of(data, dimensions, stride, wholeRecords(data.length, stride));
    }

    /** Like {@link #of(float[], int, int, long)}, for int coordinates. */
    public static Points of(int[] data, int dimensions, int stride, long count) {
        return inArray(data, data.length, new ArrayRecords.Ints(data, dimensions, stride), count);
    }

    /** Like {@link #of(float[], int, int)}, for double coordinates. */
    public static Points of(double[] data, int dimensions, int stride) {
        return of(data, dimensions, stride, wholeRecords(data.length, stride));
    }

    /** Like {@link #of(float[], int, int, long)}, for double coordinates. */
    public static Points of(double[] data, int dimensions, int stride, long count) {
        return inArray(data, data.length, new ArrayRecords.Doubles(data, dimensions, stride), count);
    }

    /**
     * A buffer from its position to its limit, read in its byte order, as records of {@code recordBytes} bytes. It may be
     * direct, mapped or on the heap.
     */
    public static Points of(ByteBuffer buffer, CoordinateType type, int dimensions, int recordBytes) {
        int count = wholeRecords(buffer.remaining(), recordBytes);
        checkShape(dimensions, recordBytes / type.bytes());
        ByteBuffer view = buffer.slice().order(buffer.order());
        return new Points(view, new BufferRecords(view, type, dimensions, recordBytes), recordBytes, count);
    }

    private static Points inArray(Object array, int length, StoredRecords records, long count) {
        int stride = records.columns;
        checkShape(records.dimensions, stride);
        if (count > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    count + " points are more than an index can hold; a tree takes at most " + Integer.MAX_VALUE);
        }
        if (count < 0 || count > length / stride) {
            throw new IllegalArgumentException("the count is " + count + ", but an array of length " + length
                    + " holds from 0 to " + length / stride + " records of stride " + stride);
        }
        return new Points(array, records, Math.multiplyExact(stride, records.type.bytes()), (int) count);
    }

    private static int wholeRecords(int length, int stride) {
        if (stride < 1) {
            throw new IllegalArgumentException("the stride must be at least 1, not " + stride);
        }
        if (length % stride != 0) {
            throw new IllegalArgumentException("the length " + length + " is no multiple of the stride " + stride);
        }
        return length / stride;
    }

    private static void checkShape(int dimensions, int room) {
        if (dimensions < 1 || dimensions > MAX_DIMENSIONS) {
            throw new IllegalArgumentException(
                    "points have from 1 to " + MAX_DIMENSIONS + " dimensions, not " + dimensions);
        }
        if (room < dimensions) {
            throw new IllegalArgumentException(
                    "the stride has room for " + room + " coordinates, but the points have " + dimensions);
        }
    }

    /** The number of points. */
    public int count() {
        return count;
    }

    /** The number of coordinates in a point. */
    public int dimensions() {
        return records.dimensions;
    }

    /** The type of the coordinates. */
    public CoordinateType type() {
        return records.type;
    }

    /** The size of one record: coordinates and payload. */
    public int recordBytes() {
        return recordBytes;
    }

    /** The array behind this view, or a {@link ByteBuffer} whose byte 0 begins the first record. */
    public Object storage() {
        return storage;
    }

    /** One coordinate of one point. */
    public double coordinate(int point, int dimension) {
        return records.coordinate(Objects.checkIndex(point, count), Objects.checkIndex(dimension, dimensions()));
    }

    void checkWritable() {
        if (storage instanceof ByteBuffer buffer && buffer.isReadOnly()) {
            throw new IllegalArgumentException("the buffer is read-only, but a tree is built in place; pass a copy");
        }
    }

    void checkFinite(int begin, int end) {
        for (int point = begin; point < end; point++) {
            for (int dimension = 0; dimension < records.dimensions; dimension++) {
                double value = records.coordinate(point, dimension);
                if (!isLegal(value)) {
                    throw illegalCoordinate(dimension, "point " + point, value);
                }
            }
        }
    }

    static boolean isLegal(double coordinate) {
        return Math.abs(coordinate) <= MAX_COORDINATE;
    }

    static IllegalArgumentException illegalCoordinate(int dimension, String point, double value) {
        String rule = Double.isFinite(value) ? "within 1e150 of 0, or squared distances overflow" : "finite";
        return new IllegalArgumentException(
                "coordinate " + dimension + " of " + point + " is " + value + "; coordinates must be " + rule);
    }

    /** Whether the tuned path applies. */
    boolean isFloat3() {
        return records.type == CoordinateType.FLOAT && records.dimensions == 3;
    }

    StoredRecords records() {
        return records;
    }
}
