package dev.fluence.render;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** What a render has done, and where its time went. Entries keep the order in which they first came. */
public final class Statistics {
    private final Map<String, Long> counts = new LinkedHashMap<>();
    private final Map<String, Duration> times = new LinkedHashMap<>();

    Statistics() {}

    /** Adds to the count of a plural noun, such as "photons". */
    public synchronized void count(String things, long more) {
        counts.merge(things, more, Long::sum);
    }

    /** Runs one step of the work, and adds its wall time to that step's total. */
    public void time(String step, Runnable work) {
        measure(step, () -> {
            work.run();
            return step;
        });
    }

    /** As {@link #time}, for a step with a result. */
    public <T> T measure(String step, Supplier<T> work) {
        long start = System.nanoTime();
        try {
            return work.get();
        } finally {
            synchronized (this) {
                times.merge(step, Duration.ofNanos(System.nanoTime() - start), Duration::plus);
            }
        }
    }

    public synchronized Map<String, Long> counts() {
        return new LinkedHashMap<>(counts);
    }

    public synchronized Map<String, Duration> times() {
        return new LinkedHashMap<>(times);
    }
}
