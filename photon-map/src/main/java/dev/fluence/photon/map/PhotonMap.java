package dev.fluence.photon.map;

import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Points;
import dev.fluence.parallel.Workers;
import java.util.List;

/** One pass's photons in one flat buffer, ordered as a left-balanced k-d tree. The memory serves every pass. */
public final class PhotonMap {
    /** The most floats that the buffer can hold. */
    public static final long MAX_LENGTH = Integer.MAX_VALUE - 8;

    private final int recordSize;
    private final Workers workers;
    private final KdTreeBuilder builder;
    private float[] buffer = {};
    private KdTree tree;

    public PhotonMap(int recordSize, Workers workers) {
        this.recordSize = recordSize;
        this.workers = workers;
        builder = new KdTreeBuilder().threads(workers.pool(), workers.count());
        tree = builder.build(Points.of(buffer, 3, recordSize));
    }

    /** Replaces the photons with those of some batches. They are joined in order, so threads leave no trace. */
    public void build(List<RecordList> batches) {
        long[] starts = new long[batches.size() + 1];
        for (int i = 0; i < batches.size(); i++) {
            starts[i + 1] = starts[i] + batches.get(i).length();
        }
        long length = starts[batches.size()];
        if (length > MAX_LENGTH) {
            throw new IllegalArgumentException("a pass stored " + length / recordSize + " photons, and at most "
                    + MAX_LENGTH / recordSize + " fit one buffer; emit fewer in each pass");
        }
        if (length > buffer.length) {
            buffer = new float[(int) Math.min(length + length / 16, MAX_LENGTH)];
        }
        workers.forEach(
                batches.size(),
                (worker, i) -> System.arraycopy(
                        batches.get(i).floats(),
                        0,
                        buffer,
                        (int) starts[i],
                        batches.get(i).length()));
        tree = builder.rebuild(tree, Points.of(buffer, 3, recordSize, length / recordSize));
    }

    /** Returns the tree, which holds until the next {@link #build}. */
    public KdTree tree() {
        return tree;
    }

    public void load(int index, Photon dest) {
        dest.load(buffer, index * recordSize, recordSize);
    }

    void loadLight(int index, Photon dest) {
        dest.loadLight(buffer, index * recordSize, recordSize);
    }
}
