package dev.fluence.render;

import dev.fluence.parallel.Workers;
import dev.fluence.scene.Scene;
import dev.fluence.scene.View;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;

/**
 * The pass loop: a picture that gets cleaner for as long as it runs.
 *
 * <pre>{@code
 * try (Render render = Render.prepare(scene, view, Integrator.named("vcm"), RenderSettings.DEFAULT)) {
 *     render.run(64);
 *     float[] rgb = render.film().pixels(Layer.IMAGE);
 * }
 * }</pre>
 */
public final class Render implements AutoCloseable {
    private final RenderContext context;
    private final PassRenderer renderer;
    private final Frame frame;
    private final Film film;
    private volatile boolean stopped;

    private Render(RenderContext context, Integrator integrator) {
        View.Crop crop = context.view().crop();
        this.context = context;
        this.frame = new Frame(crop.width(), crop.height(), context.settings().layers());
        this.film = new Film(
                frame,
                context.settings().layers()
                        ? Guides.render(context.world(), context.sensor(), context.workers())
                        : Map.of());
        this.renderer = integrator.prepare(context);
    }

    /**
     * Gets everything ready for the first pass.
     *
     * @throws IllegalArgumentException if the integrator has no such option, or cannot do what one asks
     */
    public static Render prepare(Scene scene, View view, Integrator integrator, RenderSettings settings) {
        for (String option : settings.options().keySet()) {
            if (!integrator.options().contains(option)) {
                throw new IllegalArgumentException("the " + integrator.name() + " integrator has no option \"" + option
                        + "\"; leave it out, or choose another integrator");
            }
        }
        Workers workers = new Workers(settings.threads());
        try {
            return new Render(new RenderContext(scene, view, settings, workers), integrator);
        } catch (RuntimeException | Error e) {
            workers.close();
            throw e;
        }
    }

    /** Adds passes until the film has {@code passes} of them, or {@link #stop} is called. */
    public void run(long passes) {
        run(passes, Duration.ofSeconds(Long.MAX_VALUE), done -> {});
    }

    /**
     * Adds passes until the film has {@code passes} of them, the time is up, or {@link #stop} is called. A pass that is
     * cut short is dropped, but time alone never cuts the film's first pass short.
     *
     * @param progress told the film's number of passes after each one
     */
    public void run(long passes, Duration time, LongConsumer progress) {
        long start = System.nanoTime();
        long allowed = TimeUnit.NANOSECONDS.convert(time);
        try {
            for (long pass = film.passes(); pass < passes; pass++) {
                boolean timed = pass > 0;
                context.workers().cancelWhen(() -> stopped || (timed && System.nanoTime() - start > allowed));
                context.workers().checkCancelled();
                frame.planes().values().forEach(plane -> Arrays.fill(plane, 0));
                renderer.render(pass, frame);
                film.add(frame);
                progress.accept(pass + 1);
            }
        } catch (CancellationException e) {
            System.getLogger(Render.class.getName()).log(System.Logger.Level.DEBUG, "dropped an unfinished pass");
        }
    }

    /** Makes {@link #run} return soon, now and from now on. Any thread may call it. */
    public void stop() {
        stopped = true;
    }

    public Film film() {
        return film;
    }

    public Statistics statistics() {
        return context.statistics();
    }

    /** Returns how many camera paths one pass traces through each pixel. */
    public int samplesPerPixel() {
        return renderer.samplesPerPixel();
    }

    /** Returns where the work runs, and why there. */
    public String device() {
        return renderer.device();
    }

    @Override
    public void close() {
        try {
            renderer.close();
        } finally {
            context.workers().close();
        }
    }
}
