package dev.fluence.kdtree.device;

import dev.fluence.kdtree.Neighbours;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.OutOfDeviceMemoryException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/**
 * The answers to a batch of queries, on the device. Query {@code q} has {@code counts[q]} neighbours, nearest first, from
 * entry {@code offsets[q]} on. Entries outside these rows are undefined.
 */
public final class DeviceNeighbours implements AutoCloseable {
    /** The download of an int tree's distances takes two array elements for each. */
    private static final int MAX_ENTRIES = (1 << 30) - 8;

    private final boolean isFloat;
    private final int queries;
    private final int entries;
    private final List<DeviceBuffer> buffers = new ArrayList<>();

    private DeviceNeighbours(boolean isFloat, int queries, int entries) {
        this.isFloat = isFloat;
        this.queries = queries;
        this.entries = entries;
    }

    /** Allocates the buffers and has them filled. A failure leaves nothing allocated. */
    static DeviceNeighbours make(
            Device device, boolean isFloat, int queries, long entries, Consumer<DeviceNeighbours> fill) {
        checkEntries(queries, entries);
        long[] sizes = {4L * queries, 4L * queries, 4 * entries, (isFloat ? 4 : 8) * entries};
        DeviceNeighbours found = new DeviceNeighbours(isFloat, queries, (int) entries);
        try {
            for (long bytes : sizes) {
                found.buffers.add(device.allocate(bytes));
            }
            fill.accept(found);
            return found;
        } catch (OutOfDeviceMemoryException e) {
            found.close();
            throw new OutOfDeviceMemoryException(
                    device, "the answer to " + queries + " queries", sizes[0] + sizes[1] + sizes[2] + sizes[3]);
        } catch (RuntimeException e) {
            try (found) {
                throw e;
            }
        }
    }

    static void checkEntries(int queries, long entries) {
        if (entries > MAX_ENTRIES) {
            throw new IllegalArgumentException(queries + " queries have up to " + entries
                    + " neighbours, and a batch holds at most " + MAX_ENTRIES + "; use smaller batches");
        }
    }

    /** One int for each query. */
    public DeviceBuffer counts() {
        return buffers.get(0);
    }

    /** One int for each query. */
    public DeviceBuffer offsets() {
        return buffers.get(1);
    }

    /** One int for each entry: the neighbour's index among the tree's points. */
    public DeviceBuffer indices() {
        return buffers.get(2);
    }

    /**
     * For each entry a float, or a long if the coordinates are ints. A long from 2^62 up stands for 128 times its excess
     * over 2^62.
     */
    public DeviceBuffer distancesSquared() {
        return buffers.get(3);
    }

    /** Copies the answers to the host. */
    public Neighbours download() {
        int[] words = distancesSquared().readInts(0, isFloat ? entries : 2 * entries);
        IntToDoubleFunction distance = isFloat
                ? entry -> Float.intBitsToFloat(words[entry])
                : entry ->
                        Distances.ofInts((long) words[2 * entry + 1] << 32 | Integer.toUnsignedLong(words[2 * entry]));
        return new NeighbourRows(
                counts().readInts(0, queries),
                offsets().readInts(0, queries),
                indices().readInts(0, entries),
                distance);
    }

    List<DeviceBuffer> buffers() {
        return buffers;
    }

    @Override
    public void close() {
        buffers.forEach(DeviceBuffer::close);
    }
}
