package dev.fluence.gi.solve;

import dev.fluence.gi.store.StoredPhotons;
import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Points;
import dev.fluence.world.World;
import java.util.Arrays;
import java.util.List;

/** Traces and builds in Java. Batches of paths are joined in their order, so threads leave no trace. */
public final class CpuEngine implements Engine {
    private static final int BATCH = 1024;
    private static final float[][] NONE = {};

    private final World world;
    private final Job job;
    private final KdTreeBuilder builder;
    private float[][] batches = NONE;

    public CpuEngine(World world, Job job) {
        this.world = world;
        this.job = job;
        builder =
                new KdTreeBuilder().threads(job.workers().pool(), job.workers().count());
    }

    @Override
    public long trace(Shot shot) {
        List<PhotonTracer> tracers = job.workers().eachWith(() -> new PhotonTracer(world, shot));
        batches = new float[(int) ((shot.paths() + BATCH - 1) / BATCH)][];
        job.forEach(batches.length, (worker, batch) -> {
            long begin = (long) batch * BATCH;
            batches[batch] = tracers.get(worker).trace(begin, Math.min(begin + BATCH, shot.paths()));
        });
        return Arrays.stream(batches).mapToLong(batch -> batch.length).sum() / StoredPhotons.SIZE;
    }

    @Override
    public KdTree build() {
        int[] starts = new int[batches.length + 1];
        for (int i = 0; i < batches.length; i++) {
            starts[i + 1] = starts[i] + batches[i].length;
        }
        float[] records = new float[starts[batches.length]];
        job.workers()
                .forEach(
                        batches.length,
                        (worker, i) -> System.arraycopy(batches[i], 0, records, starts[i], batches[i].length));
        batches = NONE;
        return builder.build(Points.of(records, 3, StoredPhotons.SIZE));
    }
}
