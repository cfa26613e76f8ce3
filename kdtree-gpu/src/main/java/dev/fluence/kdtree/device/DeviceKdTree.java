package dev.fluence.kdtree.device;

import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.Split;
import dev.fluence.kernels.DeviceBuffer;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * A left-balanced k-d tree on a device: the caller's points, reordered. Any number of threads may query it at once.
 *
 * <p>Queries are points of the tree's type and dimension, with any stride. Squared distances between floats are computed
 * in floats, and between ints exactly. Which of several equally distant points is found depends on the tree and the query
 * alone.
 */
public final class DeviceKdTree implements AutoCloseable {
    private final TreeShape shape;
    private final TreeMemory memory;
    private final BuildMethod builtBy;
    private volatile boolean closed;

    DeviceKdTree(TreeShape shape, TreeMemory memory, BuildMethod builtBy) {
        this.shape = shape;
        this.memory = memory;
        this.builtBy = builtBy;
    }

    /** The points, in tree order: point {@code i} is node {@code i}. */
    public DevicePoints points() {
        return shape.points();
    }

    /** The number of points. */
    public int size() {
        return shape.size();
    }

    /** How the nodes chose their split dimensions. */
    public Split split() {
        return shape.split();
    }

    /** {@link BuildMethod#FAST} or {@link BuildMethod#FRUGAL}. */
    public BuildMethod builtBy() {
        return builtBy;
    }

    /** One int for each node: where its point was before the build. The buffer is the tree's, and may be longer. */
    public DeviceBuffer originalIndices() {
        checkOpen();
        if (!shape.keepIndices()) {
            throw new IllegalStateException("this tree kept no original indices; build it with originalIndices(true)");
        }
        return memory.indices().get();
    }

    /** Finds the nearest point to each query. */
    public DeviceNeighbours nearest(DevicePoints queries) {
        return nearest(queries, 1);
    }

    /** Finds the k nearest points to each query, or all if there are fewer. */
    public DeviceNeighbours nearest(DevicePoints queries, int k) {
        return nearest(queries, k, Double.POSITIVE_INFINITY);
    }

    /** Finds the k nearest points to each query that are no further than a radius. */
    public DeviceNeighbours nearest(DevicePoints queries, int k, double radius) {
        if (k < 1) {
            throw new IllegalArgumentException("k must be at least 1, not " + k);
        }
        return new QueryBatch(points(), kernelArguments(), queries, radius).nearest(k);
    }

    /** Finds all points that are no further than a radius from each query. */
    public DeviceNeighbours within(DevicePoints queries, double radius) {
        return new QueryBatch(points(), kernelArguments(), queries, radius).within();
    }

    /** Copies the tree to the host, for the CPU's queries. */
    public KdTree download() {
        checkOpen();
        byte[] splits = new byte[(int) shape.splitBytes()];
        memory.splits().get().read(0, ByteBuffer.wrap(splits));
        int[] indices = shape.keepIndices() ? originalIndices().readInts(0, size()) : null;
        return KdTree.ofBuilt(points().download(), split(), splits, indices);
    }

    /** The arguments for the {@code TREE_PARAMETERS} of a kernel that includes {@code tree/nearest3.h}. */
    public List<Object> kernelArguments() {
        checkOpen();
        return List.of(
                points().buffer(),
                size(),
                points().dimensions(),
                points().stride(),
                memory.splits().get(),
                shape.widest() ? 1 : 0,
                memory.boxes().get(),
                shape.boxCount());
    }

    /** Frees what the tree keeps beside its points. The points stay. */
    @Override
    public void close() {
        if (!closed) {
            retire().close();
        }
    }

    /** Gives up this tree's memory, for another. */
    TreeMemory retire() {
        checkOpen();
        closed = true;
        return memory;
    }

    private void checkOpen() {
        if (closed) {
            throw new IllegalStateException("this tree was closed or rebuilt");
        }
    }
}
