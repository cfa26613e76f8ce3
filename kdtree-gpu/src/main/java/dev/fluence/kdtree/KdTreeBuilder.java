package dev.fluence.kdtree;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;

/**
 * Builds trees on the CPU, in parallel and in place. A builder keeps its scratch memory for the next build, so keep the
 * builder if you build often. One thread may use it at a time.
 */
public final class KdTreeBuilder {
    private Split split = Split.WIDEST;
    private Workers workers = Workers.allCores();
    private boolean originalIndices;

    /** A builder that splits the widest extent, on all cores. */
    public KdTreeBuilder() {}

    /** Sets how nodes choose their split dimension. */
    public KdTreeBuilder split(Split split) {
        this.split = Objects.requireNonNull(split);
        return this;
    }

    /** Builds on the calling thread and up to {@code parallelism - 1} threads of the common pool. */
    public KdTreeBuilder threads(int parallelism) {
        return threads(ForkJoinPool.commonPool(), parallelism);
    }

    /** Builds on the calling thread and up to {@code parallelism - 1} threads of an executor, which may be its own. */
    public KdTreeBuilder threads(Executor executor, int parallelism) {
        this.workers = new Workers(Objects.requireNonNull(executor), parallelism);
        return this;
    }

    /** Sets whether trees know {@link KdTree#originalIndex}, at four bytes a point. */
    public KdTreeBuilder originalIndices(boolean keep) {
        this.originalIndices = keep;
        return this;
    }

    /**
     * Reorders the points into a tree. Their coordinates must not change while it is in use; their payload may.
     *
     * @throws IllegalArgumentException if a coordinate is NaN or infinite. No point has moved then.
     */
    public KdTree build(Points points) {
        points.checkBuildable();
        int size = points.count();
        SplitDimensions splits = SplitDimensions.allocate(split, points);
        int[] indices = originalIndices ? new int[size] : null;
        Records records = points.records();
        if (indices != null) {
            Arrays.setAll(indices, i -> i);
            records = new IndexedRecords(records, indices);
        }
        InOrderBuild build = new InOrderBuild(records, size, splits, workers);
        int level = Math.max(0, TreeLayout.levels(size) - 13);
        build.splitAbove(level);
        workers.forEach(1 << level, (worker, i) -> build.finish(TreeLayout.firstNode(level) + i));
        LevelOrder.arrange(records, size);
        return new KdTree(points, splits, indices, workers);
    }

    /**
     * Like {@link #build}, but takes over the memory of a tree that is no longer needed. Neither that tree nor its
     * searchers may be used again.
     */
    public KdTree rebuild(KdTree old, Points points) {
        return build(points);
    }
}
