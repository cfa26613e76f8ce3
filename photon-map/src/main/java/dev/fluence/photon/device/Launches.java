package dev.fluence.photon.device;

import dev.fluence.kernels.Device;
import dev.fluence.parallel.Workers;
import java.util.function.LongSupplier;

/**
 * Divides the paths of a pass into launches that end long before a desktop's watchdog would end them, and between which a
 * render can be stopped. Their size follows the time that the last one took. The picture does not depend on it.
 */
public final class Launches {
    private static final long AIMED_NANOS = 50_000_000;
    private static final int LEAST_ITEMS = 1 << 10;
    // Paths may turn far dearer from one launch to the next, as when the sky ends.
    private static final int MOST_ON_GPU = 1 << 19;
    // PoCL compiles a kernel a second time for launches of 65,535 items or more.
    private static final int MOST_ON_CPU = 1 << 15;

    /** Launches a range of paths, and waits for them. */
    @FunctionalInterface
    public interface Launch {
        void run(long first, int count);
    }

    private final Runnable checkCancelled;
    private final LongSupplier nanoTime;
    private final int mostItems;
    private int items;

    public Launches(Device device, Workers workers, long limit) {
        this(
                (int) Math.min(limit, device.info().gpu() ? MOST_ON_GPU : MOST_ON_CPU),
                workers::checkCancelled,
                System::nanoTime);
    }

    Launches(int mostItems, Runnable checkCancelled, LongSupplier nanoTime) {
        this.mostItems = mostItems;
        this.checkCancelled = checkCancelled;
        this.nanoTime = nanoTime;
        items = Math.min(4 * LEAST_ITEMS, mostItems);
    }

    public int mostItems() {
        return mostItems;
    }

    public void run(long paths, Launch launch) {
        for (long first = 0; first < paths; ) {
            checkCancelled.run();
            int count = (int) Math.min(items, paths - first);
            long start = nanoTime.getAsLong();
            launch.run(first, count);
            adapt(count, nanoTime.getAsLong() - start);
            first += count;
        }
    }

    // A short last launch leaves a GPU partly idle, and so says little, unless even that one was slow.
    private void adapt(int count, long nanos) {
        if (count == items || nanos > AIMED_NANOS) {
            long suiting = Math.min(2L * items, count * AIMED_NANOS / Math.max(nanos, 1));
            items = (int) Math.min(Math.max(suiting, LEAST_ITEMS), mostItems);
        }
    }
}
