package dev.fluence.gi.store;

import dev.fluence.kdtree.CoordinateType;
import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.Points;
import dev.fluence.kdtree.Split;
import dev.fluence.kdtree.TreeLayout;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.jspecify.annotations.Nullable;

/** Equal records of floats in the order of a left-balanced k-d tree, on the heap or in a mapped file. */
public final class Table {
    private final FloatBuffer records;
    private final byte[] splitDimensions;
    private final float cutoff;
    private final Points points;
    private @Nullable KdTree tree;

    private Table(Points points, FloatBuffer records, byte[] splitDimensions, float cutoff) {
        this.points = points;
        this.records = records;
        this.splitDimensions = splitDimensions;
        this.cutoff = cutoff;
    }

    /** Takes a tree over an array of floats. */
    public static Table of(KdTree tree, float cutoff) {
        Points points = tree.points();
        byte[] dimensions = new byte[TreeLayout.innerNodes(tree.size())];
        for (int node = 0; node < dimensions.length; node++) {
            dimensions[node] = (byte) tree.splitDimension(node);
        }
        int length = points.count() * (points.recordBytes() / Float.BYTES);
        Table table = new Table(points, FloatBuffer.wrap((float[]) points.storage(), 0, length), dimensions, cutoff);
        table.tree = tree;
        return table;
    }

    /** Takes records where they lie. */
    static Table of(ByteBuffer records, int recordSize, ByteBuffer splits, float cutoff) {
        Points points = Points.of(records, CoordinateType.FLOAT, 3, recordSize * Float.BYTES);
        byte[] dimensions = new byte[TreeLayout.innerNodes(points.count())];
        splits.get(0, dimensions);
        return new Table(points, records.asFloatBuffer(), dimensions, cutoff);
    }

    /** Returns a table of other records, which have the same positions in the same order. */
    public Table withRecords(float[] others, int recordSize, float otherCutoff) {
        return new Table(Points.of(others, 3, recordSize), FloatBuffer.wrap(others), splitDimensions, otherCutoff);
    }

    public int size() {
        return points.count();
    }

    /** Returns the distance beyond which a search gives up. */
    public float cutoff() {
        return cutoff;
    }

    /** Returns the tree. For a file, its search index is made when it is first wanted, which may be never. */
    public synchronized KdTree tree() {
        if (tree == null) {
            tree = KdTree.ofBuilt(points, Split.WIDEST, splitDimensions, null);
        }
        return tree;
    }

    /** Returns the records, to be read by absolute index only. */
    public FloatBuffer records() {
        return records;
    }

    byte[] splitDimensions() {
        return splitDimensions;
    }
}
