package dev.fluence.benchmarks.render;

import dev.fluence.io.LoadOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.SceneFiles;
import dev.fluence.render.Integrator;
import dev.fluence.render.Render;
import dev.fluence.render.RenderSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;

/** Renders a scene, and prints how much each pass does and where its time goes, once the compiler has had its turn. */
final class Steps {
    private static final Duration WARM_UP = Duration.ofSeconds(4);
    private static final int PASSES = 16;

    private Steps() {}

    static void run(Path file, String integrator) throws IOException {
        Render.warmUp();
        LoadedScene loaded = load(file);
        try (Render render =
                Render.prepare(loaded.scene(), loaded.view(), Integrator.named(integrator), settings(loaded))) {
            render.run(Long.MAX_VALUE, WARM_UP, done -> {});
            Map<String, Long> counts = render.statistics().counts();
            Map<String, Duration> times = render.statistics().times();
            long start = System.nanoTime();
            render.run(render.film().passes() + PASSES);
            double seconds = 1e-9 * (System.nanoTime() - start);

            System.out.printf("%s, %s, 480x270, on %s%n", file, integrator, render.device());
            print("pass", 1e3 * seconds / PASSES, "ms");
            render.statistics().times().forEach((step, total) -> {
                Duration spent = total.minus(times.getOrDefault(step, Duration.ZERO));
                print(step, 1e-6 * spent.toNanos() / PASSES, "ms a pass");
            });
            render.statistics()
                    .counts()
                    .forEach((things, total) ->
                            print(things, 1e-6 * (total - counts.getOrDefault(things, 0L)) / seconds, "M/s"));
        }
    }

    static LoadedScene load(Path file) throws IOException {
        return SceneFiles.load(file, LoadOptions.DEFAULT.withResolution(480, 270));
    }

    static RenderSettings settings(LoadedScene loaded) {
        return RenderSettings.DEFAULT.withMaxDepth(loaded.maxDepth().orElse(RenderSettings.DEFAULT.maxDepth()));
    }

    // Steps that come before the first pass have nothing to show.
    private static void print(String name, double value, String unit) {
        if (value > 0) {
            System.out.printf(Locale.ROOT, "  %-16s %8.2f %s%n", name, value, unit);
        }
    }
}
