package dev.fluence.render;

import dev.fluence.geometry.FastestLanes;
import dev.fluence.parallel.Workers;
import dev.fluence.scene.Scene;
import dev.fluence.scene.View;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;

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
    private final Film film;
    private final Team team;
    private volatile boolean stopped;

    private Render(RenderContext context) {
        View.Crop crop = context.view().crop();
        this.context = context;
        film = new Film(
                crop.width(),
                crop.height(),
                context.settings().layers()
                        ? Guides.render(context.world(), context.sensor(), context.workers())
                        : Map.of());
        team = new Team(film, context.workers());
    }

    /** Has the JVM compile ray casting on a spare thread. Calling it before a scene is loaded saves a little time. */
    public static void warmUp() {
        FastestLanes.warmUp();
    }

    /**
     * Gets everything ready for the first pass.
     *
     * @throws IllegalArgumentException if the integrator has no such option, or cannot do what one asks
     */
    public static Render prepare(Scene scene, View view, Integrator integrator, RenderSettings settings) {
        return prepare(scene, view, integrator, List.of(settings));
    }

    /**
     * Prepares the integrator once for each of several settings, which differ only in the options that say where it
     * runs. They share the passes, each taking the next when it is free. If one fails, the others go on.
     */
    public static Render prepare(Scene scene, View view, Integrator integrator, List<RenderSettings> places) {
        check(integrator, places);
        Workers workers = new Workers(places.get(0).threads());
        Render render = null;
        try {
            RenderContext shared = new RenderContext(scene, view, places.get(0), workers);
            render = new Render(shared);
            for (RenderSettings settings : places) {
                render.team.add(integrator.prepare(new RenderContext(shared, settings)));
            }
            return render;
        } catch (RuntimeException | Error e) {
            if (render != null) {
                render.close();
            }
            workers.close();
            throw e;
        }
    }

    private static void check(Integrator integrator, List<RenderSettings> places) {
        if (places.isEmpty()) {
            throw new IllegalArgumentException("a render needs at least one set of settings");
        }
        RenderSettings first = places.get(0);
        for (RenderSettings settings : places) {
            if (settings.seed() != first.seed()
                    || settings.maxDepth() != first.maxDepth()
                    || settings.layers() != first.layers()) {
                throw new IllegalArgumentException("settings that share a render may differ only in their options");
            }
            for (String option : settings.options().keySet()) {
                if (!integrator.options().contains(option)) {
                    throw new IllegalArgumentException("the " + integrator.name() + " integrator has no option \""
                            + option + "\"; leave it out, or choose another integrator");
                }
            }
        }
    }

    /** Adds passes until the film has the first {@code passes} of them, or {@link #stop} is called. */
    public void run(long passes) {
        run(passes, Duration.ofSeconds(Long.MAX_VALUE), done -> {});
    }

    /** As {@link #run(Passes, Duration, LongConsumer)}, for the first {@code passes} passes. */
    public void run(long passes, Duration time, LongConsumer progress) {
        run(Passes.range(0, Math.max(0, passes)), time, progress);
    }

    /**
     * Adds those of the passes that the film lacks, lowest first, until the time is up or {@link #stop} is called. A
     * pass that is cut short is dropped, but time alone never cuts this render's first pass short. If a pass throws,
     * the film keeps those before it.
     *
     * @param progress told the film's number of passes after each one. Nothing is added to the film until it returns
     */
    public void run(Passes passes, Duration time, LongConsumer progress) {
        long start = System.nanoTime();
        long allowed = TimeUnit.NANOSECONDS.convert(time);
        team.run(
                passes.minus(film.passSet()),
                () -> stopped || (team.hasRendered() && System.nanoTime() - start > allowed),
                progress);
    }

    /** Makes {@link #run} return soon, now and from now on. Any thread may call it. */
    public void stop() {
        stopped = true;
    }

    /** Returns the film. To go on from an earlier render, {@linkplain Film#add add} its film to this one. */
    public Film film() {
        return film;
    }

    public Statistics statistics() {
        return context.statistics();
    }

    /** Returns what the integrator was given, for other work that can share the prepared scene. */
    public RenderContext context() {
        return context;
    }

    /** Returns how many camera paths one pass traces through each pixel. */
    public int samplesPerPixel() {
        return team.renderers().get(0).samplesPerPixel();
    }

    /** Returns where the work runs, and why there. */
    public String device() {
        return team.renderers().stream().map(PassRenderer::device).collect(Collectors.joining(" and "));
    }

    @Override
    public void close() {
        team.close();
    }
}
