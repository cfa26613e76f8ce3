package dev.fluence.gi.solve;

import dev.fluence.parallel.Workers;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** One solve's threads, and its account of how far it is. Progress is told on the thread that made this. */
public final class Job {
    private final Workers workers;
    private final DoubleConsumer progress;
    private final Thread caller = Thread.currentThread();
    private final Map<String, Duration> times = new LinkedHashMap<>();
    private int percent;
    private int stepPercent;

    public Job(Workers workers, DoubleConsumer progress) {
        this.workers = workers;
        this.progress = progress;
    }

    public Workers workers() {
        return workers;
    }

    /** Runs a step that is about so many hundredths of the whole, and adds its wall time to that name's. */
    public <T> T step(String name, int share, Supplier<T> work) {
        workers.checkCancelled();
        stepPercent = share;
        long start = System.nanoTime();
        T result = work.get();
        times.merge(name, Duration.ofNanos(System.nanoTime() - start), Duration::plus);
        percent += share;
        progress.accept(percent / 100.0);
        return result;
    }

    /** Tells, on the caller's thread, what share of the current step is done. */
    public void report(double share) {
        progress.accept((percent + stepPercent * share) / 100);
    }

    /** Runs the items that make up the current step. */
    void forEach(int items, Workers.Task task) {
        AtomicInteger done = new AtomicInteger();
        workers.forEach(items, (worker, item) -> {
            task.run(worker, item);
            double share = (double) done.getAndIncrement() / items;
            if (caller.equals(Thread.currentThread())) {
                report(share);
            }
        });
    }

    public Map<String, Duration> times() {
        return Collections.unmodifiableMap(times);
    }
}
