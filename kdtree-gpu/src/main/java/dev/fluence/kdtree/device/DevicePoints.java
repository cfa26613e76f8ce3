package dev.fluence.kdtree.device;

import dev.fluence.kdtree.CoordinateType;
import dev.fluence.kdtree.Points;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Points in a device's memory: equal records of 32-bit words laid end to end, each with its coordinates first and any
 * payload after. A build reorders whole records and changes no bit of them.
 */
public final class DevicePoints implements AutoCloseable {
    private static final int WORD = 4;

    private final DeviceBuffer buffer;
    private final CoordinateType type;
    private final int dimensions;
    private final int stride;
    private final int count;
    private final boolean owned;

    private DevicePoints(
            DeviceBuffer buffer, CoordinateType type, int dimensions, int stride, int count, boolean owned) {
        this.buffer = buffer;
        this.type = type;
        this.dimensions = dimensions;
        this.stride = stride;
        this.count = count;
        this.owned = owned;
    }

    /** A view of all of a buffer, as records of {@code stride} words whose first {@code dimensions} are coordinates. */
    public static DevicePoints of(DeviceBuffer buffer, CoordinateType type, int dimensions, int stride) {
        checkShape(type, dimensions, stride);
        long recordBytes = (long) WORD * stride;
        if (buffer.bytes() % recordBytes != 0) {
            throw new IllegalArgumentException("the buffer's " + buffer.bytes()
                    + " bytes are no multiple of the stride, which is " + recordBytes + " bytes");
        }
        return of(buffer, type, dimensions, stride, buffer.bytes() / recordBytes);
    }

    /** A view of the first {@code count} records of a buffer. The rest of it is never read or written. */
    public static DevicePoints of(DeviceBuffer buffer, CoordinateType type, int dimensions, int stride, long count) {
        checkShape(type, dimensions, stride);
        if (count > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(
                    count + " points are more than an index can hold; a tree takes at most " + Integer.MAX_VALUE);
        }
        long room = buffer.bytes() / WORD / stride;
        if (count < 0 || count > room) {
            throw new IllegalArgumentException("the count is " + count + ", but a buffer of " + buffer.bytes()
                    + " bytes holds from 0 to " + room + " records of stride " + stride);
        }
        return new DevicePoints(buffer, type, dimensions, stride, (int) count, false);
    }

    /** Copies points into a new buffer, which {@link #close} frees. */
    public static DevicePoints upload(Device device, Points points) {
        if (points.recordBytes() % WORD != 0) {
            throw new IllegalArgumentException("a device needs records of whole 4-byte words, and these have "
                    + points.recordBytes() + " bytes; pad them");
        }
        int stride = points.recordBytes() / WORD;
        checkShape(points.type(), points.dimensions(), stride);
        DeviceBuffer buffer = upload(device, points.storage(), points.count() * stride);
        return new DevicePoints(buffer, points.type(), points.dimensions(), stride, points.count(), true);
    }

    private static DeviceBuffer upload(Device device, Object storage, int words) {
        if (storage instanceof float[] floats) {
            return device.upload(floats.length == words ? floats : Arrays.copyOf(floats, words));
        }
        if (storage instanceof int[] ints) {
            return device.upload(ints.length == words ? ints : Arrays.copyOf(ints, words));
        }
        int[] inDeviceOrder = new int[words];
        ((ByteBuffer) storage).asIntBuffer().get(inDeviceOrder);
        return device.upload(inDeviceOrder);
    }

    private static void checkShape(CoordinateType type, int dimensions, int stride) {
        if (type == CoordinateType.DOUBLE) {
            throw new IllegalArgumentException("a device takes float or int coordinates; build doubles on the CPU");
        }
        if (dimensions < 1 || dimensions > Points.MAX_DIMENSIONS) {
            throw new IllegalArgumentException(
                    "points have from 1 to " + Points.MAX_DIMENSIONS + " dimensions, not " + dimensions);
        }
        if (stride < dimensions) {
            throw new IllegalArgumentException(
                    "the stride has room for " + stride + " coordinates, but the points have " + dimensions);
        }
    }

    /** Copies the points into a new {@code float[]} or {@code int[]}. */
    public Points download() {
        if ((long) count * stride > Integer.MAX_VALUE - 8) {
            throw new IllegalStateException("these points do not fit one Java array; read their buffer in parts");
        }
        return isFloat()
                ? Points.of(buffer.readFloats(0, count * stride), dimensions, stride)
                : Points.of(buffer.readInts(0, count * stride), dimensions, stride);
    }

    /** The buffer whose start holds the records. */
    public DeviceBuffer buffer() {
        return buffer;
    }

    /** The type of the coordinates. */
    public CoordinateType type() {
        return type;
    }

    /** The number of coordinates in a point. */
    public int dimensions() {
        return dimensions;
    }

    /** The number of 32-bit words in a record. */
    public int stride() {
        return stride;
    }

    /** The number of points. */
    public int count() {
        return count;
    }

    /** Frees the buffer if {@link #upload} made it. A view of the caller's buffer needs no closing. */
    @Override
    public void close() {
        if (owned) {
            buffer.close();
        }
    }

    boolean isFloat() {
        return type == CoordinateType.FLOAT;
    }

    /** The size of an array that has so many words for each point. */
    long bytesOf(int wordsPerPoint) {
        return (long) WORD * wordsPerPoint * count;
    }
}
