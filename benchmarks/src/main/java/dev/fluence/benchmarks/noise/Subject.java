package dev.fluence.benchmarks.noise;

import dev.fluence.io.FileException;
import dev.fluence.io.LoadOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.SceneFiles;
import dev.fluence.render.Film;
import dev.fluence.render.Integrator;
import dev.fluence.render.Layer;
import dev.fluence.render.Render;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.View;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A scene file to measure noise on, made small so that a long render of it is affordable. */
record Subject(LoadedScene file) {
    private static final int PIXELS = 128 * 128;

    static Subject load(Path path) throws FileException {
        View view = SceneFiles.load(path).view();
        double scale = Math.sqrt((double) PIXELS / view.width() / view.height());
        LoadOptions size = LoadOptions.DEFAULT.withResolution(
                (int) Math.ceil(scale * view.width()), (int) Math.ceil(scale * view.height()));
        return new Subject(SceneFiles.load(path, size));
    }

    /** Returns the mean squared error of luminance, relative to each pixel's, of which no pixel can add more than 1. */
    static double error(Film film, float[] truth) {
        double[] ours = luminance(film.pixels(Layer.IMAGE));
        double[] right = luminance(truth);
        // Darker pixels than this are judged as if they were this bright.
        double dim = 0.3 * Arrays.stream(right).sorted().toArray()[right.length / 2] + 1e-6;
        return IntStream.range(0, right.length)
                .mapToDouble(i -> Math.min(1, Math.pow(ours[i] - right[i], 2) / (right[i] * right[i] + dim * dim)))
                .average()
                .orElseThrow();
    }

    Render prepare(Integrator integrator, long seed) {
        RenderSettings settings =
                RenderSettings.DEFAULT.withMaxDepth(file.maxDepth().orElse(5)).withSeed(seed);
        return Render.prepare(
                file.scene(),
                file.view(),
                integrator,
                integrator.options().contains("device") ? settings.withOption("device", "cpu") : settings);
    }

    /** Returns a {@code vcm} render with a seed of its own. It also warms the compiler up. */
    float[] truth(long passes, Duration time) {
        try (Render render = prepare(Integrator.named("vcm"), -1)) {
            render.run(passes, time, done -> {});
            return render.film().pixels(Layer.IMAGE);
        }
    }

    private static double[] luminance(float[] rgb) {
        return IntStream.range(0, rgb.length / 3)
                .mapToDouble(i -> 0.2126 * rgb[3 * i] + 0.7152 * rgb[3 * i + 1] + 0.0722 * rgb[3 * i + 2])
                .toArray();
    }
}
