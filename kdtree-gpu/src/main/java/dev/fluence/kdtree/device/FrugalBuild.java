package dev.fluence.kdtree.device;

import dev.fluence.kdtree.TreeLayout;
import dev.fluence.kernels.DeviceBuffer;
import java.util.List;

/** The paper's algorithm with an in-place sort. Its scratch memory is one tag per point. */
final class FrugalBuild implements BuildSteps {
    /** BITONIC_TILE_BITS of bitonic_sort.h. */
    private static final int TILE_BITS = 11;

    /** Leaves teeth of 16 records, so that even the tags of one fill a 64-byte read. */
    private static final int MAX_COMB_STEPS = TILE_BITS - 4;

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
    public void build(TreeShape shape, Survey survey, TreeMemory tree) {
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
        List<Object> tagged = List.of(
                shape.points(), tags, tree.indices(), shape.keepIndices(), tree.splits(), shape.widest(), level, begin);
        int tiles = BuildKernels.tiles(length, 1 << TILE_BITS);
        int halfTile = 1 << (TILE_BITS - 1);
        kernels.perGroup("bitonicSteps", tiles, tagged, 1, 0, 0, true);
        for (int mergedBits = TILE_BITS + 1; 1L << (mergedBits - 1) < length; mergedBits++) {
            for (int spanBits = mergedBits; spanBits > TILE_BITS; spanBits -= MAX_COMB_STEPS) {
                int gapBits = spanBits - TILE_BITS;
                int toothBits = TILE_BITS - Math.min(gapBits, MAX_COMB_STEPS);
                int combs = BuildKernels.tiles(tiles, 1 << gapBits) << gapBits;
                kernels.perGroup("bitonicSteps", combs, tagged, halfTile, toothBits, gapBits, spanBits == mergedBits);
            }
            kernels.perGroup("bitonicSteps", tiles, tagged, halfTile, 0, 0, false);
        }
    }

    void updateTags(TreeShape shape, int level) {
        kernels.perItem("updateTags", shape.size(), tags, shape.size(), level);
    }

    DeviceBuffer tags() {
        return tags.get();
    }

    void chooseWidest(TreeShape shape, TreeMemory tree, int level) {
        int nodes = Math.min(1 << level, TreeLayout.innerNodes(shape.size()) - TreeLayout.firstNode(level));
        boolean shared = 1 << level <= sharedNodes(shape);
        if (shared) {
            int lanes = measuringItems(shape) >> level;
            ranges.get().fill(Integer.MAX_VALUE);
            kernels.perItem("measureSegments", nodes * lanes, shape.points(), level, nodes, lanes, ranges);
        }
        kernels.perItem("chooseWidest", nodes, shape.points(), level, nodes, shared, ranges, tree.splits());
    }

    /** Enough to fill a device, and few enough that their atomics on one node do not queue for long. */
    private static int measuringItems(TreeShape shape) {
        return Math.max(Math.min(1 << 16, shape.size() / 16), shape.size() / 512);
    }

    /** On a level with up to this many nodes, several work-items share the measuring of each. */
    private static int sharedNodes(TreeShape shape) {
        return shape.widest() ? measuringItems(shape) / 64 : 0;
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
