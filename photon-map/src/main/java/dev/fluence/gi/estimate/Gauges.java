package dev.fluence.gi.estimate;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;

/**
 * Lends gauges to any number of threads, without locks. Unlike thread-local ones, they all go when this does, and
 * short-lived threads share them.
 */
public final class Gauges {
    private static final int SLOTS = Math.max(64, 2 * Runtime.getRuntime().availableProcessors());
    // Each slot has a cache line to itself.
    private static final int SPACING = 16;

    private final AtomicReferenceArray<Gauge> idle = new AtomicReferenceArray<>(SLOTS * SPACING);
    private final Supplier<Gauge> maker;

    public Gauges(Supplier<Gauge> maker) {
        this.maker = maker;
    }

    public Gauge borrow() {
        for (int i = 0, home = home(); i < SLOTS; i++) {
            int slot = (home + i) % SLOTS * SPACING;
            Gauge gauge = idle.get(slot);
            if (gauge != null && idle.compareAndSet(slot, gauge, null)) {
                return gauge;
            }
        }
        return maker.get();
    }

    public void giveBack(Gauge gauge) {
        for (int i = 0, home = home(); i < SLOTS; i++) {
            if (idle.compareAndSet((home + i) % SLOTS * SPACING, null, gauge)) {
                return;
            }
        }
    }

    private static int home() {
        return Math.floorMod(System.identityHashCode(Thread.currentThread()), SLOTS);
    }
}
