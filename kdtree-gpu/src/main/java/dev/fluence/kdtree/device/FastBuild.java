package dev.fluence.kdtree.device;

import dev.fluence.kernels.DeviceBuffer;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Radix-sorts the points' ids once by each dimension. A level is then the paper's tag update, and one stable pass that
 * keeps each list sorted by tag. Small subtrees are finished in local memory, and the records move once, at the end.
 */
final class FastBuild implements BuildSteps {
    // These mirror radix_sort.h, split_levels.h and finish_subtrees.h.
    private static final int RADIX_BITS = 8;
    private static final int RADIX_TILE = 2048;
    private static final int MAX_TILE = 2048;
    private static final int LOCAL_LIST_ENTRIES = 10_240;

    private static final long NO_LIST = -1;

    private final BuildKernels kernels;
    private final DeviceBuffer flag;
    private final GrowingBuffer lists;

    /** Where a pass over the lists writes, and in the end where the records are gathered. */
    private final GrowingBuffer spare;

    /** The tags, and before them the keys of the radix sort. */
    private final GrowingBuffer tags;

    /** The id of each node's point, and before that the radix sort's other keys. */
    private final GrowingBuffer order;

    private final GrowingBuffer sides;
    private final GrowingBuffer table;
    private final List<Need> needs;

    private record Need(GrowingBuffer buffer, ToLongFunction<TreeShape> bytes) {}

    FastBuild(BuildKernels kernels, DeviceBuffer flag) {
        this.kernels = kernels;
        this.flag = flag;
        lists = new GrowingBuffer(kernels.device());
        spare = new GrowingBuffer(kernels.device());
        tags = new GrowingBuffer(kernels.device());
        order = new GrowingBuffer(kernels.device());
        sides = new GrowingBuffer(kernels.device());
        table = new GrowingBuffer(kernels.device());
        needs = List.of(
                new Need(lists, shape -> shape.points().bytesOf(shape.points().dimensions())),
                new Need(spare, shape -> shape.points().bytesOf(shape.points().stride())),
                new Need(tags, shape -> shape.points().bytesOf(1)),
                new Need(order, shape -> shape.points().bytesOf(1)),
                new Need(sides, shape -> (long) shape.size() * shape.points().dimensions()),
                new Need(table, FastBuild::tableBytes));
    }

    @Override
    public long scratchBytes(TreeShape shape) {
        return needs.stream().mapToLong(need -> need.bytes.applyAsLong(shape)).sum();
    }

    @Override
    public void reserve(TreeShape shape) {
        needs.forEach(need -> need.buffer.reserve(need.bytes.applyAsLong(shape)));
    }

    @Override
    public void build(TreeShape shape, TreeMemory tree) {
        DevicePoints points = shape.points();
        sortLists(points);
        if (points.dimensions() == 1) {
            kernels.perItem("placeSorted", shape.size(), lists, shape.size(), order);
            tree.splits().get().fill(0);
        } else {
            splitLists(shape, tree);
        }
        int nodesPerLaunch = Math.max(1, (1 << 28) / points.stride());
        for (long first = 0; first < shape.size(); first += nodesPerLaunch) {
            int nodes = (int) Math.min(nodesPerLaunch, shape.size() - first);
            kernels.perItem("gatherRecords", nodes * points.stride(), points, order, (int) first, nodes, spare);
        }
        spare.get().copyTo(0, points.buffer(), 0, points.bytesOf(points.stride()));
        order.get().copyTo(0, tree.indices().get(), 0, shape.indexBytes());
    }

    /** List 0 is in the order that breaks ties, so a stable sort of it by one coordinate gives each of the others. */
    private void sortLists(DevicePoints points) {
        sortFirstList(points, points.dimensions());
        if (points.stride() > points.dimensions()) {
            // Points seldom coincide, so it pays to look before sorting by every word of the payload too.
            kernels.perItem("findPayloadTie", points.count(), points, lists, tags, flag.fill(0));
            if (flag.readInts(0, 1)[0] != 0) {
                sortFirstList(points, points.stride());
            }
        }
        for (int dimension = 1; dimension < points.dimensions(); dimension++) {
            radixSort(points, dimension, 0, (long) dimension * points.count());
        }
    }

    private void sortFirstList(DevicePoints points, int columns) {
        for (int column = columns - 1; column >= 0; column--) {
            radixSort(points, column, column == columns - 1 ? NO_LIST : 0, 0);
        }
    }

    /** Sorts the list at the offset {@code source} by one column, into the list at {@code target}. */
    private void radixSort(DevicePoints points, int column, long source, long target) {
        int count = points.count();
        int tiles = BuildKernels.tiles(count, RADIX_TILE);
        kernels.perItem("loadKeys", count, points, column, lists, source, target, tags);
        List<List<Object>> pairs = List.of(List.of(tags, lists, target), List.of(order, spare, 0L));
        for (int pass = 0; pass < Integer.SIZE / RADIX_BITS; pass++) {
            List<Object> from = pairs.get(pass % 2);
            int shift = pass * RADIX_BITS;
            kernels.perGroup("countDigits", tiles, from.get(0), count, shift, table);
            kernels.perGroup("scanRows", 1 << RADIX_BITS, table, tiles);
            kernels.perGroup("scatterDigits", tiles, from, count, shift, table, pairs.get(1 - pass % 2));
        }
    }

    private void splitLists(TreeShape shape, TreeMemory tree) {
        DevicePoints points = shape.points();
        int tileHeight = tileHeight(shape);
        int tiles = 1 << (shape.levels() - tileHeight);
        int tilesOfAllLists = tiles * points.dimensions();
        List<Object> output = List.of(shape.widest(), tags, tree.splits(), order);
        GrowingBuffer from = lists;
        for (int height = shape.levels(); height > tileHeight; height--) {
            GrowingBuffer to = from.equals(lists) ? spare : lists;
            List<Object> level = List.of(from, shape.size(), tileHeight, height);
            kernels.perGroup("updateListTags", tiles, points, from, tileHeight, height, output);
            kernels.perGroup("countSides", tilesOfAllLists, level, tags, sides, table);
            kernels.perGroup("scanRows", 2 * points.dimensions(), table, tiles);
            kernels.perGroup("partitionLists", tilesOfAllLists, level, sides, table, to);
            from = to;
        }
        kernels.perGroup("finishSubtrees", tiles, points, from, tileHeight, output);
    }

    /** The levels of the largest subtree whose lists, and one more, fit local memory. */
    private static int tileHeight(TreeShape shape) {
        int slots = Math.min(MAX_TILE, LOCAL_LIST_ENTRIES / (shape.points().dimensions() + 1));
        return Math.min(shape.levels(), Integer.numberOfTrailingZeros(Integer.highestOneBit(slots)));
    }

    private static long tableBytes(TreeShape shape) {
        long digits = (BuildKernels.tiles(shape.size(), RADIX_TILE) + 1L) << RADIX_BITS;
        long sides = 2
                * ((1L << (shape.levels() - tileHeight(shape))) + 1)
                * shape.points().dimensions();
        return Integer.BYTES * Math.max(digits, sides);
    }

    @Override
    public void close() {
        try (lists;
                spare;
                tags;
                order;
                sides) {
            table.close();
        }
    }
}
