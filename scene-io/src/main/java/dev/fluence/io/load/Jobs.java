package dev.fluence.io.load;

import dev.fluence.io.source.BadInput;
import java.util.List;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Spreads the reading of a scene's files over all cores. */
public final class Jobs {
    private Jobs() {}

    /** Jobs start in order, and none starts after one has failed, so the error thrown is always the earliest. */
    public static void runAll(List<Runnable> jobs) {
        AtomicInteger next = new AtomicInteger();
        NavigableMap<Integer, BadInput> failures = new ConcurrentSkipListMap<>();
        int threads = Math.min(jobs.size(), Runtime.getRuntime().availableProcessors());
        IntStream.range(0, threads).parallel().forEach(thread -> {
            for (int job = next.getAndIncrement(); job < jobs.size(); job = next.getAndIncrement()) {
                try {
                    jobs.get(job).run();
                } catch (BadInput failure) {
                    failures.put(job, failure);
                    next.set(jobs.size());
                }
            }
        });
        if (!failures.isEmpty()) {
            throw failures.firstEntry().getValue();
        }
    }
}
