package dev.fluence.photon.device;

import dev.fluence.kdtree.CoordinateType;
import dev.fluence.kdtree.device.DeviceKdTree;
import dev.fluence.kdtree.device.DevicePoints;
import dev.fluence.kdtree.device.DeviceTreeBuilder;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.DeviceException;
import dev.fluence.photon.plan.Merging;
import dev.fluence.photon.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * One pass's sharp and soft photons on a device, each kind in one buffer that is ordered there as a left-balanced k-d
 * tree. The memory serves every pass. Counts come in pairs: sharp, then soft.
 */
final class DevicePhotonMaps {
    // What the frugal build and the finished tree need for each photon, beside its record.
    private static final int TREE_BYTES = 7;
    // The counts vary from pass to pass.
    private static final double SPARE = 1.125;
    private static final int LEAST_CAPACITY = 64;

    private final Device device;
    private final int recordSize;
    private final Plan plan;
    private final List<DeviceKdTree> trees = new ArrayList<>();
    private DeviceTreeBuilder builder;

    DevicePhotonMaps(Device device, int recordSize, Plan plan) {
        this.device = device;
        this.recordSize = recordSize;
        this.plan = plan;
        builder = new DeviceTreeBuilder(device);
        addMap(0);
        addMap(0);
    }

    /** Returns each kind's buffer and its capacity, as the kernel that fills them takes them. */
    List<Object> recordArguments() {
        return List.of(records(0), capacity(0), records(1), capacity(1));
    }

    /** Returns the trees, as the kernel that searches them takes them. They hold until the photons change. */
    List<Object> treeArguments() {
        return trees.stream().flatMap(tree -> tree.kernelArguments().stream()).toList();
    }

    boolean canHold(long[] counts) {
        return counts[0] <= capacity(0) && counts[1] <= capacity(1);
    }

    /**
     * Drops the photons, and makes room for those of a whole pass, given what its first {@code paths} paths stored.
     *
     * @throws DeviceException that says how many paths would fit, if these do not
     */
    void makeRoom(long[] stored, long paths) {
        double sharp = extrapolate(stored[0], paths, plan.sharp());
        double soft = extrapolate(stored[1], paths, plan.soft());
        for (DeviceKdTree tree : trees) {
            tree.close();
            tree.points().buffer().close();
        }
        trees.clear();
        builder.close();
        builder = new DeviceTreeBuilder(device);

        double bytes = (sharp + soft) * (recordBytes() + TREE_BYTES);
        long mostInOne = Math.min(device.info().maxBufferBytes() / recordBytes(), Integer.MAX_VALUE);
        double timesOver = Math.min(device.availableBytes() / bytes, mostInOne / Math.max(sharp, soft));
        if (!(timesOver >= 1)) {
            throw new DeviceException(String.format(
                    Locale.ROOT,
                    "%d photons in a pass need about %.0f MB on %s, which does not fit; about %d would. More passes do as well",
                    plan.photons(),
                    Math.ceil(bytes / (1 << 20)),
                    device,
                    Long.highestOneBit((long) (plan.photons() * timesOver / SPARE))));
        }
        addMap((long) (sharp * Math.min(timesOver, SPARE)));
        addMap((long) (soft * Math.min(timesOver, SPARE)));
    }

    /** Orders the first records of each buffer, and waits for that. */
    void build(long[] counts) {
        for (int kind = 0; kind < counts.length; kind++) {
            trees.set(kind, builder.rebuild(trees.get(kind), points(records(kind), counts[kind])));
        }
        device.finish();
    }

    private static double extrapolate(long stored, long paths, Merging merging) {
        return LEAST_CAPACITY
                + (paths < merging.paths() ? (double) stored / Math.max(paths, 1) * merging.paths() : stored);
    }

    private void addMap(long capacity) {
        trees.add(builder.build(points(device.allocate(capacity * recordBytes()), 0)));
    }

    private DeviceBuffer records(int kind) {
        return trees.get(kind).points().buffer();
    }

    private int capacity(int kind) {
        return (int) (records(kind).bytes() / recordBytes());
    }

    private long recordBytes() {
        return (long) Float.BYTES * recordSize;
    }

    private DevicePoints points(DeviceBuffer records, long count) {
        return DevicePoints.of(records, CoordinateType.FLOAT, 3, recordSize, count);
    }
}
