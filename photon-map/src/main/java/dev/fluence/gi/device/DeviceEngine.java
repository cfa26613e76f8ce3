package dev.fluence.gi.device;

import dev.fluence.gi.solve.Engine;
import dev.fluence.gi.solve.Job;
import dev.fluence.gi.solve.Shot;
import dev.fluence.gi.store.StoredPhotons;
import dev.fluence.kdtree.CoordinateType;
import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.device.DeviceKdTree;
import dev.fluence.kdtree.device.DevicePoints;
import dev.fluence.kdtree.device.DeviceTreeBuilder;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.photon.device.Launches;

/** Traces photons and builds their tree on a device. They come to the host once, as a finished tree. */
final class DeviceEngine implements Engine {
    private static final int RECORD_BYTES = StoredPhotons.SIZE * Float.BYTES;
    // Enough paths to tell how many photons a path leaves behind.
    private static final int TRIAL_PATHS = 1 << 12;
    private static final double SPARE = 1.125;

    private final DeviceScene scene;
    private final Job job;
    private final Launches launches;
    private final DeviceBuffer counter;
    private DeviceBuffer records;
    private long stored;

    DeviceEngine(DeviceScene scene, Job job) {
        this.scene = scene;
        this.job = job;
        launches = new Launches(scene.device, job.workers(), Integer.MAX_VALUE);
        counter = scene.device.allocate(Integer.BYTES);
        records = scene.device.allocate(0);
    }

    // If the photons overflow the room that a trial has promised, it grows and the same paths are traced again.
    @Override
    public long trace(Shot shot) {
        long trial = Math.min(shot.paths(), TRIAL_PATHS);
        run(shot, trial, 0, false);
        long room = Math.min((long) (SPARE * stored * shot.paths() / Math.max(trial, 1)), StoredPhotons.MOST);
        run(shot, shot.paths(), room, true);
        if (stored > room && stored <= StoredPhotons.MOST) {
            run(shot, shot.paths(), stored, false);
        }
        return stored;
    }

    @Override
    public KdTree build() {
        try (DeviceTreeBuilder builder = new DeviceTreeBuilder(scene.device);
                DeviceKdTree tree =
                        builder.build(DevicePoints.of(records, CoordinateType.FLOAT, 3, StoredPhotons.SIZE, stored))) {
            return tree.download();
        } finally {
            records.close();
        }
    }

    private void run(Shot shot, long paths, long room, boolean reports) {
        records.close();
        records = scene.device.allocate(room * RECORD_BYTES);
        counter.fill(0);
        stored = 0;
        launches.run(paths, (first, count) -> {
            scene.traceShot.launch(
                    count,
                    scene.buffer,
                    scene.offsetOf(shot.aim()),
                    shot.causticOnly() ? 1 : 0,
                    shot.maxDepth(),
                    shot.key(),
                    1f / shot.paths(),
                    first,
                    count,
                    counter,
                    records,
                    (int) room);
            stored += Integer.toUnsignedLong(counter.readInts(0, 1)[0] - (int) stored);
            if (reports) {
                job.report((double) first / paths);
            }
        });
    }
}
