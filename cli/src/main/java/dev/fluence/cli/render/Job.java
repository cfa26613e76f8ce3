package dev.fluence.cli.render;

import dev.fluence.cli.checkpoint.Recipe;
import dev.fluence.cli.console.Messages;
import dev.fluence.cli.options.IntegratorOptions;
import dev.fluence.cli.options.Output;
import dev.fluence.cli.options.SceneOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.render.Integrator;
import dev.fluence.render.Render;
import dev.fluence.render.RenderSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A picture to render, with its scene loaded and its options checked.
 *
 * @param places the settings for each device
 */
public record Job(LoadedScene scene, Path output, Integrator integrator, List<RenderSettings> places, Recipe recipe) {
    /** Samples per pixel, for files that give no count. */
    public static final int DEFAULT_SAMPLES = 64;

    /** Loads the scene, and shows its warnings. */
    public static Job load(SceneOptions source, Output output, IntegratorOptions method, Messages messages)
            throws IOException {
        LoadedScene scene = source.load();
        SceneOptions.report(source.file, scene, messages);
        Path file = output.choose(source.file, scene);
        Integrator integrator = method.integrator(scene);
        RenderSettings settings = method.settings(scene, integrator).withLayers(output.layers);
        Recipe recipe = Recipe.of(source.file, scene, source.describe(), integrator, settings);
        return new Job(scene, file, integrator, method.onEachDevice(settings, integrator), recipe);
    }

    Render prepare() {
        return Render.prepare(scene.scene(), scene.view(), integrator, places);
    }

    /** Returns how many passes cover the scene's sample count. It prepares a render on the CPU to find their size. */
    public long defaultPasses() {
        RenderSettings settings = places.get(0);
        settings = settings.options().containsKey("device") ? settings.withOption("device", "cpu") : settings;
        try (Render render = Render.prepare(scene.scene(), scene.view(), integrator, settings.withLayers(false))) {
            return defaultPasses(render.samplesPerPixel());
        }
    }

    long defaultPasses(int samplesPerPass) {
        return (scene.samplesPerPixel().orElse(DEFAULT_SAMPLES) + samplesPerPass - 1L) / samplesPerPass;
    }
}
