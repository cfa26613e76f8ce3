package dev.fluence.kdtree.device;

import dev.fluence.kernels.DeviceBuffer;
import java.util.List;
import java.util.function.ToLongFunction;

/**
 * Radix-sorts the points' ids once by each dimension. A level is then the paper's tag update, and one stable pass that
 * keeps each list sorted by tag. Small subtrees are finished in local memory, and the records move once, at the end.
 */
final class FastBuild implements BuildSteps {
    // These mirror split_levels.h and finish_subtrees.h.
    private static final int MAX_TILE = 2048;
    private static final int LOCAL_LIST_ENTRIES = 10_240;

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
    public void build(TreeShape shape, Survey survey, TreeMemory tree) {
        DevicePoints points = shape.points();
        new ListSort(kernels, points, survey, table.get(), flag)
                .sort(lists.get(), tags.get(), spare.get(), order.get());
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
            kernels.perGroup(
                    "countSides",
                    tilesOfAllLists,
                    level,
                    points.dimensions(),
                    shape.widest(),
                    tags,
                    tree.splits(),
                    sides,
                    table);
            kernels.scanRows(table.get(), 2 * points.dimensions(), tiles);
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
        long sides = 2
                * ((1L << (shape.levels() - tileHeight(shape))) + 1)
                * shape.points().dimensions();
        return Integer.BYTES * Math.max(ListSort.tableEntries(shape.size()), sides);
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
