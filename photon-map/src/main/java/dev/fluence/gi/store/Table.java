package dev.fluence.gi.store;

import dev.fluence.kdtree.CoordinateType;
import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.Points;
import dev.fluence.kdtree.Split;
import dev.fluence.kdtree.TreeLayout;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Equal records of floats in the order of a left-balanced k-d tree, on the heap or in a mapped file. */
public final class Table {
    private final FloatBuffer records;
    private final int recordSize;
    private final float cutoff;
    private final Supplier<KdTree> indexer;
    private @Nullable KdTree tree;

    private Table(FloatBuffer records, int recordSize, float cutoff, Supplier<KdTree> indexer) {
        this.records = records;
        this.recordSize = recordSize;
        this.cutoff = cutoff;
        this.indexer = indexer;
    }

    /** Takes a tree over an array of floats. */
    public static Table of(KdTree tree, float cutoff) {
        int recordSize = tree.points().recordBytes() / Float.BYTES;
        FloatBuffer records = FloatBuffer.wrap((float[]) tree.points().storage(), 0, tree.size() * recordSize);
        return new Table(records, recordSize, cutoff, () -> tree);
    }

    /** Takes records where they lie. Their search index is made when it is first wanted, which may be never. */
    static Table of(ByteBuffer records, int recordSize, ByteBuffer splits, float cutoff) {
        return new Table(records.asFloatBuffer(), recordSize, cutoff, () -> {
            byte[] dimensions = new byte[splits.remaining()];
            splits.get(0, dimensions);
            Points points = Points.of(records, CoordinateType.FLOAT, 3, recordSize * Float.BYTES);
            return KdTree.ofBuilt(points, Split.WIDEST, dimensions, null);
        });
    }

    public int size() {
        return records.limit() / recordSize;
    }

    /** Returns the distance beyond which a search gives up. */
    public float cutoff() {
        return cutoff;
    }

    public synchronized KdTree tree() {
        if (tree == null) {
            tree = indexer.get();
        }
        return tree;
    }

    /** Returns the records, to be read by absolute index only. */
    FloatBuffer records() {
        return records;
    }

    byte[] splitDimensions() {
        KdTree built = tree();
        byte[] dimensions = new byte[TreeLayout.innerNodes(size())];
        for (int node = 0; node < dimensions.length; node++) {
            dimensions[node] = (byte) built.splitDimension(node);
        }
        return dimensions;
    }
}
