package dev.fluence.kdtree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A left-balanced k-d tree: the caller's points, reordered. Any number of threads may query it at once. */
public final class KdTree {
    private final Points points;
    private final SplitDimensions splits;
    private final int @Nullable [] originalIndices;
    private final RecordIndex index;

    KdTree(Points points, SplitDimensions splits, int @Nullable [] originalIndices, Workers workers) {
        this.points = points;
        this.splits = splits;
        this.originalIndices = originalIndices;
        this.index = new RecordIndex(points, splits, workers);
    }

    /**
     * Takes on points that already are a tree, such as one built on a device or read from a file. Their order is trusted.
     *
     * @param splitDimensions for {@link Split#WIDEST}, the dimension of each inner node; it is kept, not copied
     * @param originalIndices where each point was before the build, if that is known; kept too
     */
    public static KdTree ofBuilt(Points points, Split split, byte[] splitDimensions, int @Nullable [] originalIndices) {
        int needed = SplitDimensions.bytesNeeded(split, points.count());
        if (splitDimensions.length < needed) {
            throw new IllegalArgumentException(
                    "the tree has " + needed + " inner nodes, but only " + splitDimensions.length + " split dimensions");
        }
        for (int node = 0; node < needed; node++) {
            if (splitDimensions[node] < 0 || splitDimensions[node] >= points.dimensions()) {
                throw new IllegalArgumentException("node " + node + " splits dimension " + splitDimensions[node]
                        + ", but the points have " + points.dimensions());
            }
        }
        if (originalIndices != null && originalIndices.length < points.count()) {
            throw new IllegalArgumentException("the tree has " + points.count() + " points, but only "
                    + originalIndices.length + " original indices");
        }
        points.checkFinite(0, points.count());
        SplitDimensions splits = new SplitDimensions(split, points.dimensions(), splitDimensions);
        return new KdTree(points, splits, originalIndices, Workers.allCores());
    }

    /** The points, in tree order: point {@code i} is node {@code i}. */
    public Points points() {
        return points;
    }

    /** The number of points. */
    public int size() {
        return points.count();
    }

    /** How the nodes chose their split dimensions. */
    public Split split() {
        return splits.split();
    }

    /** The dimension that a node splits. A leaf has no extent, so in a widest-extent tree its dimension is 0. */
    public int splitDimension(int node) {
        boolean leaf = Objects.checkIndex(node, size()) >= TreeLayout.innerNodes(size());
        return leaf && splits.widest() ? 0 : splits.of(node);
    }

    /** Whether {@link #originalIndex} is known. */
    public boolean hasOriginalIndices() {
        return originalIndices != null;
    }

    /** Where a point was before the build. */
    public int originalIndex(int node) {
        if (originalIndices == null) {
            throw new IllegalStateException("this tree kept no original indices; build it with originalIndices(true)");
        }
        return originalIndices[Objects.checkIndex(node, size())];
    }

    /** A new searcher, for one thread. It is small; keep it for many queries. */
    public Searcher searcher() {
        return new Searcher(this);
    }

    Walk newWalk(double[] query, Candidates candidates) {
        return index.newWalk(query, candidates);
    }
}
