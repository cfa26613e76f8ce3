package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.Callable;

/** Waits for another process. The limit only ends a test that has hung. */
final class Await {
    private static final Duration LIMIT = Duration.ofMinutes(5);

    private Await() {}

    static void until(String what, Callable<Boolean> condition) throws Exception {
        long start = System.nanoTime();
        while (!condition.call()) {
            assertThat(Duration.ofNanos(System.nanoTime() - start))
                    .as("waiting until " + what)
                    .isLessThan(LIMIT);
            Thread.sleep(100);
        }
    }
}
