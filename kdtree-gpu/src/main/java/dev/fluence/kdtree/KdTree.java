package dev.fluence.kdtree;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A left-balanced k-d tree: the caller's points, reordered. Any number of threads may query it at once. */
public final class KdTree {
    private final Points points;
    private final SplitDimensions splits;
    private final int @Nullable [] originalIndices;
    private final SearchIndex index;
    private boolean retired;

    KdTree(Points points, SplitDimensions splits, int @Nullable [] originalIndices, SearchIndex index) {
        this.points = points;
        this.splits = splits;
        this.originalIndices = originalIndices;
        this.index = index;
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
            throw new IllegalArgumentException("the tree has " + needed + " inner nodes, but only "
                    + splitDimensions.length + " split dimensions");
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
        SearchIndex index =
                SearchIndex.of(points, splits, KdTreeBuilder.DEFAULT_SPARE_MEMORY, null, Workers.allCores());
        return new KdTree(points, splits, originalIndices, index);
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
        checkInUse();
        boolean leaf = Objects.checkIndex(node, size()) >= TreeLayout.innerNodes(size());
        return leaf && splits.widest() ? 0 : splits.of(node);
    }

    /** Whether {@link #originalIndex} is known. */
    public boolean hasOriginalIndices() {
        return originalIndices != null;
    }

    /** Where a point was before the build. */
    public int originalIndex(int node) {
        checkInUse();
        if (originalIndices == null) {
            throw new IllegalStateException("this tree kept no original indices; build it with originalIndices(true)");
        }
        return originalIndices[Objects.checkIndex(node, size())];
    }

    /** A new searcher, for one thread. It is small; keep it for many queries. */
    public Searcher searcher() {
        return new Searcher(this);
    }

    /** A new search for many queries at once, on all cores. */
    public BatchSearch batch() {
        return new BatchSearch(this);
    }

    void checkDimensions(int dimensions) {
        if (dimensions != points.dimensions()) {
            throw new IllegalArgumentException(
                    "the query has " + dimensions + " dimensions, but the tree has " + points.dimensions());
        }
    }

    /** The memory that a tree has beside its points. */
    record Parts(
            byte[] splitDimensions,
            int @Nullable [] originalIndices,
            @Nullable SearchIndex index) {
        static final Parts NONE = new Parts(new byte[0], null, null);
    }

    /** Gives up this tree's memory, for another. */
    Parts retire() {
        retired = true;
        return new Parts(splits.stored(), originalIndices, index);
    }

    void checkInUse() {
        if (retired) {
            throw new IllegalStateException(
                    "this tree was rebuilt; use the tree that rebuild returned, and its searchers");
        }
    }

    SearchIndex.Walk newWalk(double[] query, Candidates candidates) {
        return index.newWalk(query, candidates);
    }
}
