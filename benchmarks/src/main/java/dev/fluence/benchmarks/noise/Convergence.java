package dev.fluence.benchmarks.noise;

import dev.fluence.io.FileException;
import dev.fluence.render.Integrator;
import dev.fluence.render.Render;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The error of {@code vcm} as its passes double, against a render of sixteen times as many as the last. */
public final class Convergence {
    private static final int FEW = 4;
    private static final int FACTOR = 16;

    private Convergence() {}

    public static void main(String[] arguments) throws FileException {
        List<String> files =
                arguments.length > 0 ? List.of(arguments) : List.of("scenes/pool.pbrt", "scenes/cornell.pbrt");
        for (String file : files) {
            Subject subject = Subject.load(Path.of(file));
            float[] truth = subject.truth(FEW * FACTOR * FACTOR, Duration.ofHours(1));
            List<Double> errors = new ArrayList<>();
            try (Render render = subject.prepare(Integrator.named("vcm"), 0)) {
                for (int passes = FEW; passes <= FEW * FACTOR; passes *= 2) {
                    render.run(passes);
                    errors.add(Subject.error(render.film(), truth));
                    System.out.printf(Locale.ROOT, "%4d passes  %.2e%n", passes, errors.get(errors.size() - 1));
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s: %d times the passes give 1/%.1f of the error%n",
                    file,
                    FACTOR,
                    errors.get(0) / errors.get(errors.size() - 1));
        }
    }
}
