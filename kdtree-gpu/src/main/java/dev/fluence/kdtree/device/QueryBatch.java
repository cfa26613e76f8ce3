package dev.fluence.kdtree.device;

import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.Kernel;
import java.util.Arrays;
import java.util.List;

/** One checked batch of queries of a tree, and the launches that answer it. */
final class QueryBatch {
    /** About how many nodes one launch may visit, so that it ends long before a desktop's watchdog would end it. */
    private static final long VISITS_PER_LAUNCH = 1L << 28;

    private final Device device;
    private final DevicePoints points;
    private final int queryCount;
    private final List<Object> arguments;

    QueryBatch(DevicePoints points, List<Object> tree, DevicePoints queries, double radius) {
        if (!(radius >= 0)) {
            throw new IllegalArgumentException("the radius must be 0 or more, not " + radius);
        }
        if (queries.type() != points.type() || queries.dimensions() != points.dimensions()) {
            throw new IllegalArgumentException("the queries have " + queries.dimensions() + " " + queries.type()
                    + " coordinates, but the tree has " + points.dimensions() + " " + points.type());
        }
        this.device = points.buffer().device();
        this.points = points;
        this.queryCount = queries.count();
        this.arguments = List.of(tree, queries.buffer(), queries.stride(), Distances.squared(radius, points.isFloat()));
        Survey.checkQueries(BuildKernels.suiting(device), queries);
    }

    DeviceNeighbours nearest(int k) {
        int room = Math.max(1, Math.min(k, points.count()));
        return DeviceNeighbours.make(device, points.isFloat(), queryCount, (long) queryCount * room, found -> {
            findNeighbours(room, room, found);
        });
    }

    /** Counts first, to size the rows. A row that is full holds exactly the points within the radius. */
    DeviceNeighbours within() {
        int[] counts = countWithin();
        long total = Arrays.stream(counts).asLongStream().sum();
        return DeviceNeighbours.make(device, points.isFloat(), queryCount, total, found -> {
            int[] offsets = new int[queryCount];
            for (int query = 1; query < queryCount; query++) {
                offsets[query] = offsets[query - 1] + counts[query - 1];
            }
            found.counts().write(0, counts);
            found.offsets().write(0, offsets);
            findNeighbours(0, total / Math.max(1, queryCount), found);
        });
    }

    /** Each launch is sized by what the one before it found, so a radius that is far too large is refused early. */
    private int[] countWithin() {
        int[] counts = new int[queryCount];
        try (DeviceBuffer counted = device.allocate((long) Integer.BYTES * queryCount)) {
            long meanNeighbours = points.count();
            long total = 0;
            for (int first = 0; first < queryCount; ) {
                int size = launch("countWithin", counted, first, meanNeighbours);
                System.arraycopy(counted.readInts((long) Integer.BYTES * first, size), 0, counts, first, size);
                long found = Arrays.stream(counts, first, first + size)
                        .asLongStream()
                        .sum();
                first += size;
                total += found;
                meanNeighbours = found / size;
                DeviceNeighbours.checkEntries(first, total);
            }
        }
        return counts;
    }

    private void findNeighbours(int k, long meanNeighbours, DeviceNeighbours found) {
        for (int first = 0; first < queryCount; ) {
            first += launch("findNeighbours", List.of(k, found.buffers()), first, meanNeighbours);
        }
    }

    /** Launches as many queries from {@code first} on as one launch should take, and returns how many that is. */
    private int launch(String name, Object output, int first, long meanNeighbours) {
        // The nodes that a search visits about double with each dimension.
        long visits = Math.min(points.count() + 1L, (meanNeighbours + 16) << points.dimensions());
        int size = (int) Math.min(queryCount - first, Math.max(Kernel.MAX_GROUP_SIZE, VISITS_PER_LAUNCH / visits));
        String type = !points.isFloat() ? "int" : points.dimensions() == 3 ? "float3" : "float";
        device.kernel("tree_query_" + type, name)
                .launch(size, BuildKernels.flatten(List.of(arguments, output, first, size)));
        return size;
    }
}
