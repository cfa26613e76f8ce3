package dev.fluence.cli.render;

import dev.fluence.cli.checkpoint.Checkpoint;
import dev.fluence.cli.checkpoint.Saver;
import dev.fluence.cli.console.Errors;
import dev.fluence.cli.console.Exit;
import dev.fluence.cli.console.Host;
import dev.fluence.cli.console.Units;
import dev.fluence.cli.options.CommonOptions;
import dev.fluence.cli.options.IntegratorOptions;
import dev.fluence.cli.options.Output;
import dev.fluence.cli.options.SceneOptions;
import dev.fluence.cli.options.Values;
import dev.fluence.cli.preview.Preview;
import dev.fluence.cli.preview.Subject;
import dev.fluence.render.Passes;
import dev.fluence.render.Render;
import dev.fluence.scene.View;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.joml.Matrix3f;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fluence render}: load, check, take up earlier passes, run the rest, write. */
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
            "  fluence render scenes/pool.pbrt -o pool.exr --noise 0.01 --resume",
            "%nCtrl-C stops the render and writes the passes done so far."
        })
public final class RenderCommand implements Callable<Integer> {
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

    @Mixin
    final LimitOptions limits = new LimitOptions();

    @Option(names = "--resume", order = 14, description = "Go on from the passes that the output holds, if it exists.")
    boolean resume;

    @Option(
            names = "--checkpoint",
            order = 15,
            paramLabel = "SECONDS",
            converter = Values.Seconds.class,
            description = "Save this often. Default: every " + SaveTimer.LEAST_SECONDS
                    + " s, or less often if that would take over 1%% of the time.")
    @Nullable
    Duration saveInterval;

    @Option(names = "--preview", order = 38, description = "Serve a live view on this machine, and print its address.")
    boolean previews;

    @Option(
            names = "--preview-port",
            order = 39,
            paramLabel = "N",
            converter = Values.Port.class,
            description = "As --preview, on this port. Default: any that is free.")
    int previewPort;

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
        Render.warmUp();
        output.checkEarly();
        if (!previews && previewPort == 0) {
            return render(null);
        }
        try (Preview preview = new Preview(String.valueOf(sceneOptions.file.getFileName()), previewPort)) {
            host.messages().line("preview: " + preview.address());
            try {
                return render(preview);
            } catch (IOException | RuntimeException | OutOfMemoryError e) {
                preview.end(false, Errors.explain(e));
                throw e;
            }
        }
    }

    private int render(@Nullable Preview preview) throws IOException {
        Duration started = host.age().get();
        totals.add("start", started);
        Job job = Job.load(sceneOptions, output, method, host.messages());
        Saver saver = new Saver(job.output(), output.half, host.messages());
        if (limits.isPart) {
            saver.keepCheckpoint();
        }
        // Checked before the scene is prepared, which may take long.
        boolean goesOn = resume && saver.canResume(job.recipe());
        totals.add("load", host.age().get().minus(started));

        try (Render render = job.prepare()) {
            View.Crop crop = job.scene().view().crop();
            say(crop.width() + "x" + crop.height() + " by " + methodOf(job, render));
            Checkpoint start = emptyHeader(job, render);
            if (goesOn) {
                start = saver.resume(start, render.film());
                say("resuming from " + Units.passes(render.film().passes()) + " in " + saver.checkpointFile());
            }
            Sitting sitting = runPasses(job, render, start, saver, preview);
            int exit = finish(job.output(), render, sitting);
            if (preview != null) {
                long passes = render.film().passes();
                preview.end(passes > 0, passes > 0 ? job.output() + " holds " + Units.passes(passes) : "interrupted");
            }
            return exit;
        }
    }

    private Checkpoint emptyHeader(Job job, Render render) {
        return new Checkpoint(
                job.recipe(),
                render.samplesPerPixel(),
                job.scene().view(),
                job.scene().colorTransform(),
                output.exposure,
                render.device(),
                Passes.NONE,
                OptionalDouble.empty());
    }

    private Sitting runPasses(Job job, Render render, Checkpoint start, Saver saver, @Nullable Preview preview) {
        Budget budget = limits.budget(host.age().get(), job.defaultPasses(render.samplesPerPixel()));
        host.interrupts().stopWith(render::stop);
        try (Progress progress = new Progress(host.messages(), budget, start.passes())) {
            if (!quiet) {
                progress.start();
            }
            Sitting sitting = new Sitting(render, start, budget, progress, saver, new SaveTimer(saveInterval));
            if (preview != null) {
                sitting.watchNoise();
                Matrix3f exposure = new Matrix3f(start.colorTransform()).scale((float) Math.pow(2, start.exposure()));
                preview.show(new Subject(
                        render,
                        methodOf(job, render),
                        job.output().toString(),
                        exposure,
                        progress::pace,
                        sitting::endEarly));
            }
            sitting.run();
            return sitting;
        }
    }

    private int finish(Path file, Render render, Sitting sitting) {
        long passes = render.film().passes();
        if (passes == 0) {
            host.messages().error("interrupted before the first pass was done; " + file + " was not written");
            return Exit.INTERRUPTED;
        }
        boolean interrupted = host.interrupts().wasRaised();
        Duration rendered = host.age().get();
        sitting.save(!interrupted);
        render.statistics().times().forEach(totals::add);
        totals.add("write", host.age().get().minus(rendered));
        if (!quiet) {
            totals.print(render, file, sitting.noise(), host.age().get(), host.messages());
        }
        if (interrupted) {
            host.messages()
                    .error("interrupted; " + file + " holds " + Units.passes(passes)
                            + ", and --resume goes on from there");
            return Exit.INTERRUPTED;
        }
        return Exit.DONE;
    }

    private static String methodOf(Job job, Render render) {
        return job.integrator().name() + " on " + render.device();
    }

    private void say(String line) {
        if (!quiet) {
            host.messages().line(line);
        }
    }
}
