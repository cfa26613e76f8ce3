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
    static final long DEFAULT_SPARE_MEMORY = 256L << 20;

    /** Any more, and a scratch array could outgrow an int index, or a packed walk's trail a long. */
    private static final long MAX_SPARE_MEMORY = 6L << 30;

    private final StagedBuild staged = new StagedBuild();
    private final PresortedBuild.Pool subtrees = new PresortedBuild.Pool();
    private long spareMemory = DEFAULT_SPARE_MEMORY;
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
     * Sets how much memory may be spent on speed, for three-dimensional floats; the default is 256 MiB. About 16 bytes a
     * point buy faster queries, and another 16 plus the size of a record buy a faster build. Each is taken only if it fits
     * whole. The tree is the same with any amount; the order in which a query lists its neighbours is not.
     */
    public KdTreeBuilder spareMemory(long bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("the spare memory must be 0 or more bytes, not " + bytes);
        }
        this.spareMemory = Math.min(bytes, MAX_SPARE_MEMORY);
        return this;
    }

    /**
     * Reorders the points into a tree. Their coordinates must not change while it is in use; their payload may.
     *
     * @throws IllegalArgumentException if a coordinate is NaN or infinite. No point has moved then.
     */
    public KdTree build(Points points) {
        check(points);
        return build(points, KdTree.Parts.NONE);
    }

    /**
     * Like {@link #build}, but takes over the memory of a tree that is no longer needed. Neither that tree nor its
     * searchers may be used again. With a like number of points, nothing large is allocated.
     */
    public KdTree rebuild(KdTree old, Points points) {
        old.checkInUse();
        check(points);
        return build(points, old.retire());
    }

    private void check(Points points) {
        points.checkWritable();
        workers.forRanges(points.count(), 8 * Workers.GRAIN, points::checkFinite);
    }

    private KdTree build(Points points, KdTree.Parts old) {
        int size = points.count();
        byte[] dimensions = Capacity.atLeast(old.splitDimensions(), SplitDimensions.bytesNeeded(split, size));
        SplitDimensions splits = new SplitDimensions(split, points.dimensions(), dimensions);
        StoredRecords records = points.records();
        int[] indices = null;
        if (originalIndices) {
            indices = Capacity.atLeast(Objects.requireNonNullElse(old.originalIndices(), new int[0]), size);
            Arrays.setAll(indices, i -> i);
            records = new IndexedRecords(records, indices);
        }
        int recordBytes = points.recordBytes() + (originalIndices ? Integer.BYTES : 0);
        boolean tuned = points.isFloat3() && size > 0;
        if (tuned && StagedBuild.bytes(size, recordBytes) + PackedIndex.bytes(size) <= spareMemory) {
            staged.build(records, size, splits, workers, subtrees);
        } else {
            new InPlaceBuild(records, size, splits, workers).run(tuned, subtrees);
        }
        return new KdTree(points, splits, indices, SearchIndex.of(points, splits, spareMemory, old.index(), workers));
    }
}
