package dev.fluence.cli.render;

import dev.fluence.cli.options.Values;
import dev.fluence.render.Passes;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which passes to render, and when to stop. */
final class LimitOptions {
    private @Nullable Passes passes;

    @Option(
            names = "--time",
            order = 11,
            paramLabel = "SECONDS",
            converter = Values.Seconds.class,
            description = "Stop this long after the start, whatever the scene's sample count.")
    @Nullable
    Duration time;

    @Option(
            names = "--noise",
            order = 12,
            paramLabel = "FRACTION",
            converter = Values.Fraction.class,
            description = "Stop when the estimated relative noise is this low: 0.01 is 1%%.")
    @Nullable
    Double noise;

    /** Whether the passes were given as a range, which marks a render that will be merged. */
    boolean isPart;

    @Option(
            names = "--passes",
            order = 10,
            paramLabel = "N",
            converter = Values.Count.class,
            description = "Stop after this many passes. Default: enough for the scene's sample count, else for "
                    + Job.DEFAULT_SAMPLES + " samples per pixel.")
    void setCount(@Nullable Long count) {
        passes = count == null ? null : Passes.range(0, count);
    }

    @Option(
            names = "--pass-range",
            order = 13,
            paramLabel = "A:B",
            converter = Values.PassRange.class,
            description = "In place of --passes: render those from A to before B, counted from 0. See fluence merge.")
    void setRange(@Nullable Passes range) {
        passes = range;
        isPart = range != null;
    }

    /** Takes, as {@code spent}, the part of the time that has gone already. */
    Budget budget(Duration spent, long defaultPasses) {
        return Budget.of(passes, time == null ? null : time.minus(spent), noise, defaultPasses);
    }
}
