package dev.fluence.cli.render;

import dev.fluence.cli.console.Exit;
import dev.fluence.cli.console.Failure;
import dev.fluence.cli.console.Host;
import dev.fluence.cli.console.Units;
import dev.fluence.cli.options.CommonOptions;
import dev.fluence.cli.options.IntegratorOptions;
import dev.fluence.cli.options.Output;
import dev.fluence.cli.options.SceneOptions;
import dev.fluence.cli.options.Values;
import dev.fluence.io.LoadedScene;
import dev.fluence.render.Integrator;
import dev.fluence.render.Render;
import dev.fluence.render.RenderSettings;
import dev.fluence.scene.View;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fluence render}: load, check, run the passes, write. */
@Command(
        name = "render",
        description = "Render a scene file to an image.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  fluence render scenes/caustics.pbrt -o caustics.exr",
            "  fluence render scenes/pool.pbrt -o pool.png --resolution 640x360 --time 10",
            "  fluence render model.glb --environment sky.exr --look-from 2,1,3 --layers",
            "%nCtrl-C stops the render and writes the passes done so far."
        })
public final class RenderCommand implements Callable<Integer> {
    /** Samples per pixel, for files that give no count. */
    private static final int DEFAULT_SAMPLES = 64;

    private final Host host;
    private final Totals totals = new Totals();

    @Mixin
    final SceneOptions sceneOptions = new SceneOptions();

    @Mixin
    final Output output = new Output();

    @Mixin
    final IntegratorOptions method = new IntegratorOptions();

    @Mixin
    final CommonOptions common = new CommonOptions();

    @Option(
            names = "--passes",
            order = 10,
            paramLabel = "N",
            converter = Values.Count.class,
            description = "Stop after this many passes. Default: enough for the scene's sample count, else for "
                    + DEFAULT_SAMPLES + " samples per pixel.")
    @Nullable
    Long passes;

    @Option(
            names = "--time",
            order = 11,
            paramLabel = "SECONDS",
            converter = Values.Seconds.class,
            description = "Stop this long after the start, whatever the scene's sample count.")
    @Nullable
    Duration time;

    @Option(
            names = {"-q", "--quiet"},
            order = 40,
            description = "Print only warnings and errors.")
    boolean quiet;

    public RenderCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        output.checkEarly();
        totals.add("start", host.age().get());
        LoadedScene scene = load();
        Path file = output.choose(sceneOptions.file, scene);
        Integrator integrator = method.integrator(scene);
        RenderSettings settings = method.settings(scene, integrator).withLayers(output.layers);

        try (Render render = Render.prepare(scene.scene(), scene.view(), integrator, settings)) {
            View.Crop crop = scene.view().crop();
            say(crop.width() + "x" + crop.height() + " by " + integrator.name() + " on " + render.device());
            runPasses(render, scene);
            if (render.film().passes() == 0) {
                host.messages().error("interrupted before the first pass was done; " + file + " was not written");
                return Exit.INTERRUPTED;
            }
            Duration rendered = host.age().get();
            output.write(file, render.film(), scene, header(render, integrator, settings));
            render.statistics().times().forEach(totals::add);
            totals.add("write", host.age().get().minus(rendered));
            return finish(render, file);
        }
    }

    private LoadedScene load() throws IOException {
        Duration start = host.age().get();
        LoadedScene scene = sceneOptions.load();
        totals.add("load", host.age().get().minus(start));
        scene.warnings().forEach(warning -> host.messages().warning(warning.toString()));
        scene.notes().forEach(note -> host.messages().line("note: " + note));
        if (!scene.scene().hasLight()) {
            throw new Failure(sceneOptions.file + ": the scene has no light; add one, or give --environment FILE");
        }
        return scene;
    }

    private void runPasses(Render render, LoadedScene scene) {
        int samples = scene.samplesPerPixel().orElse(DEFAULT_SAMPLES);
        Budget budget = Budget.of(passes, time, host.age().get(), samples, render.samplesPerPixel());
        host.interrupts().stopWith(render::stop);
        try (Progress progress = new Progress(host.messages(), budget)) {
            if (!quiet) {
                progress.start();
            }
            render.run(budget.passes(), budget.time(), progress::passDone);
        }
    }

    /** The settings that decide the pixels, for the image's header. */
    private Map<String, String> header(Render render, Integrator integrator, RenderSettings settings) {
        Map<String, String> header = new LinkedHashMap<>(sceneOptions.describe());
        header.put("integrator", integrator.name());
        header.putAll(new TreeMap<>(settings.options()));
        header.put("device", render.device());
        header.put("passes", Long.toString(render.film().passes()));
        header.put("samplesPerPixel", Long.toString(render.film().passes() * render.samplesPerPixel()));
        header.put("maxDepth", Integer.toString(settings.maxDepth()));
        header.put("seed", Long.toString(settings.seed()));
        return header;
    }

    private int finish(Render render, Path file) {
        if (!quiet) {
            totals.print(render, file, host.age().get(), host.messages());
        }
        if (host.interrupts().wasRaised()) {
            host.messages()
                    .error("interrupted; " + file + " holds "
                            + Units.passes(render.film().passes()));
            return Exit.INTERRUPTED;
        }
        return Exit.DONE;
    }

    private void say(String line) {
        if (!quiet) {
            host.messages().line(line);
        }
    }
}
