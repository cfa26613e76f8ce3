package dev.fluence.cli.render;

import dev.fluence.cli.checkpoint.Checkpoint;
import dev.fluence.cli.checkpoint.Saver;
import dev.fluence.cli.console.Errors;
import dev.fluence.cli.console.Failure;
import dev.fluence.cli.console.Units;
import dev.fluence.render.Film;
import dev.fluence.render.NoiseMeter;
import dev.fluence.render.Render;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One process's share of a render: it runs passes, and between them measures the noise and saves. */
final class Sitting {
    /** Noise is measured each time the passes grow by this factor: often enough to stop within 1% of its goal. */
    private static final double MEASURE_GROWTH = 1.02;

    private final Render render;
    private final Film film;
    private final Budget budget;
    private final Progress progress;
    private final Saver saver;
    private final SaveTimer timer;
    private final Checkpoint start;
    private @Nullable NoiseMeter meter;
    private long passesMeasured;
    private OptionalDouble noise;
    private volatile boolean endedEarly;

    /** Takes, as {@code start}, the header of what the render's film holds now. */
    Sitting(Render render, Checkpoint start, Budget budget, Progress progress, Saver saver, SaveTimer timer) {
        this.render = render;
        this.film = render.film();
        this.start = start;
        this.budget = budget;
        this.progress = progress;
        this.saver = saver;
        this.timer = timer;
        this.noise = start.noise();
        if (budget.noise().isPresent()) {
            watchNoise();
        }
    }

    /** Has the noise measured, though no limit is set on it. Call it before {@link #run}. */
    void watchNoise() {
        meter = new NoiseMeter(film);
    }

    /** Ends the render as soon as it has something to save. Any thread may call it. */
    void endEarly() {
        endedEarly = true;
        if (film.passes() > 0) {
            render.stop();
        }
    }

    OptionalDouble noise() {
        return noise;
    }

    /** Runs until the budget is spent or the render is stopped. If a pass fails, it saves those before it, and throws. */
    void run() {
        try {
            if (!budget.isClean(noise)) {
                render.run(budget.passes(), budget.time(), this::passDone);
            }
        } catch (SaveFailed e) {
            throw explained(e);
        } catch (RuntimeException | OutOfMemoryError e) {
            if (film.passes() > saver.passesSaved()) {
                try {
                    saver.saveUnfinished(header(), film);
                } catch (IOException alsoFailed) {
                    e.addSuppressed(alsoFailed);
                }
            }
            throw explained(e);
        }
    }

    void save(boolean finished) {
        if (film.passes() > Math.max(passesMeasured, start.passes().count())) {
            measureNoise();
        }
        try {
            if (finished && !endedEarly) {
                saver.saveFinished(header(), film);
            } else {
                saver.saveUnfinished(header(), film);
            }
        } catch (IOException e) {
            throw explained(e);
        }
    }

    private void passDone(long passes) {
        noise = OptionalDouble.empty();
        progress.passDone(passes);
        if (passes >= MEASURE_GROWTH * passesMeasured) {
            measureNoise();
        }
        double now = progress.now();
        if (endedEarly || budget.isClean(noise)) {
            render.stop();
        } else if (timer.isDue(now, progress.secondsLeft(now))) {
            try {
                saver.saveUnfinished(header(), film);
            } catch (IOException e) {
                throw new SaveFailed(e);
            }
            timer.saved(now, progress.now());
        }
    }

    private void measureNoise() {
        if (meter != null) {
            passesMeasured = film.passes();
            noise = meter.measure();
            noise.ifPresent(progress::noiseMeasured);
        }
    }

    private Checkpoint header() {
        return start.holding(film.passSet(), noise);
    }

    private Failure explained(Throwable problem) {
        String saved = saver.passesSaved() == 0
                ? ""
                : ". " + saver.checkpointFile() + " holds " + Units.passes(saver.passesSaved())
                        + ", and --resume goes on from there";
        return new Failure(Errors.explain(problem) + saved, problem);
    }

    /** Carries a failure to save out of the pass loop. */
    private static final class SaveFailed extends UncheckedIOException {
        private static final long serialVersionUID = 1L;

        SaveFailed(IOException cause) {
            super(cause);
        }
    }
}
