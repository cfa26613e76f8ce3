package dev.fluence.kdtree.device;

import dev.fluence.kdtree.TreeLayout;
import dev.fluence.kernels.DeviceBuffer;
import java.util.List;

/** The paper's algorithm with an in-place sort. Its scratch memory is one tag per point. */
final class FrugalBuild implements BuildSteps {
    /** BITONIC_TILE of bitonic_sort.h. */
    private static final int TILE = 2048;

    /** On a level with up to this many nodes, several work-items share the measuring of each. */
    private static final int MAX_SHARED_NODES = 1024;

    private static final int MAX_MEASURING_ITEMS = 1 << 16;

    private final BuildKernels kernels;
    private final GrowingBuffer tags;
    private final GrowingBuffer ranges;

    FrugalBuild(BuildKernels kernels) {
        this.kernels = kernels;
        tags = new GrowingBuffer(kernels.device());
        ranges = new GrowingBuffer(kernels.device());
    }

    @Override
    public long scratchBytes(TreeShape shape) {
        return shape.points().bytesOf(1) + rangeBytes(shape);
    }

    @Override
    public void reserve(TreeShape shape) {
        tags.reserve(shape.points().bytesOf(1));
        ranges.reserve(rangeBytes(shape));
    }

    @Override
    public void build(TreeShape shape, TreeMemory tree) {
        begin(shape, tree);
        for (int level = 0; level < shape.levels() - 1; level++) {
            if (shape.widest()) {
                chooseWidest(shape, tree, level);
            }
            sort(shape, tree, level);
            updateTags(shape, level);
        }
        // Every tag is a node now, and this sort takes each point there.
        sort(shape, tree, shape.levels() - 1);
    }

    void begin(TreeShape shape, TreeMemory tree) {
        tags().fill(0);
        if (shape.keepIndices()) {
            kernels.perItem("numberPoints", shape.size(), tree.indices(), shape.size());
        }
    }

    /** Sorts by tag and coordinate. The nodes that were placed before the last tag update stay out of it. */
    void sort(TreeShape shape, TreeMemory tree, int level) {
        int begin = TreeLayout.firstNode(Math.max(0, level - 1));
        int length = shape.size() - begin;
        int tiles = BuildKernels.tiles(length, TILE);
        List<Object> tagged = List.of(
                shape.points(), tags, tree.indices(), shape.keepIndices(), tree.splits(), shape.widest(), level, begin);
        kernels.perGroup("sortTiles", tiles, tagged, true);
        for (long run = TILE; run < length; run *= 2) {
            for (int distance = (int) run; distance >= TILE; distance /= 2) {
                int comparators = (int) ((length + distance - 1L) / (2L * distance) * distance);
                kernels.perItem("compareAndSwap", comparators, tagged, distance, distance == run);
            }
            kernels.perGroup("sortTiles", tiles, tagged, false);
        }
    }

    void updateTags(TreeShape shape, int level) {
        kernels.perItem("updateTags", shape.size(), tags, shape.size(), level);
    }

    DeviceBuffer tags() {
        return tags.get();
    }

    private void chooseWidest(TreeShape shape, TreeMemory tree, int level) {
        int nodes = Math.min(1 << level, TreeLayout.innerNodes(shape.size()) - TreeLayout.firstNode(level));
        boolean shared = 1 << level <= sharedNodes(shape);
        if (shared) {
            int lanes = Math.min(MAX_MEASURING_ITEMS, shape.size() / 16) >> level;
            ranges.get().fill(Integer.MAX_VALUE);
            kernels.perItem("measureSegments", nodes * lanes, shape.points(), level, nodes, lanes, ranges);
        }
        kernels.perItem("chooseWidest", nodes, shape.points(), level, nodes, shared, ranges, tree.splits());
    }

    private static int sharedNodes(TreeShape shape) {
        return shape.widest() ? Math.min(MAX_SHARED_NODES, shape.size() / 128) : 0;
    }

    private static long rangeBytes(TreeShape shape) {
        return 2L * Integer.BYTES * shape.points().dimensions() * sharedNodes(shape);
    }

    @Override
    public void close() {
        try (ranges) {
            tags.close();
        }
    }
}
