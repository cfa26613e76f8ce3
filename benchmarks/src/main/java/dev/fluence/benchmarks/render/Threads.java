package dev.fluence.benchmarks.render;

import dev.fluence.io.LoadedScene;
import dev.fluence.render.Integrator;
import dev.fluence.render.Render;
import dev.fluence.render.RenderSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;

/** What a second thread is worth. Two renders take turns at the same passes, and each keeps its best time. */
final class Threads {
    private static final Duration WARM_UP = Duration.ofSeconds(6);
    private static final int ROUNDS = 15;

    private Threads() {}

    static void run(Path file, String integrator) throws IOException {
        LoadedScene loaded = Steps.load(file);
        try (Render warmUp = prepare(loaded, integrator, 2)) {
            warmUp.run(Long.MAX_VALUE, WARM_UP, done -> {});
        }
        double bestOfOne = Double.POSITIVE_INFINITY;
        double bestOfTwo = Double.POSITIVE_INFINITY;
        try (Render one = prepare(loaded, integrator, 1);
                Render two = prepare(loaded, integrator, 2)) {
            for (int round = 0; round < ROUNDS; round++) {
                bestOfOne = Math.min(bestOfOne, timePass(one));
                bestOfTwo = Math.min(bestOfTwo, timePass(two));
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%s, %s: two threads are %.2f times as fast as one%n",
                file,
                integrator,
                bestOfOne / bestOfTwo);
    }

    private static Render prepare(LoadedScene loaded, String integrator, int threads) {
        RenderSettings settings = Steps.settings(loaded).withThreads(threads).withOption("device", "cpu");
        return Render.prepare(loaded.scene(), loaded.view(), Integrator.named(integrator), settings);
    }

    private static double timePass(Render render) {
        long start = System.nanoTime();
        render.run(render.film().passes() + 1);
        return System.nanoTime() - start;
    }
}
