package dev.fluence.cli.render;

import dev.fluence.render.Passes;
import java.time.Duration;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * When a render ends: with these passes, after this time, or at this noise, whichever comes first.
 *
 * @param time counted from the start of the first pass
 */
record Budget(Passes passes, Duration time, OptionalDouble noise) {
    private static final Passes ANY_PASSES = Passes.range(0, Long.MAX_VALUE);
    private static final Duration ANY_TIME = Duration.ofNanos(Long.MAX_VALUE);

    /** Combines the user's limits, and falls back on so many passes when there are none. */
    static Budget of(@Nullable Passes passes, @Nullable Duration time, @Nullable Double noise, long defaultPasses) {
        Passes unlessGiven = time == null && noise == null ? Passes.range(0, defaultPasses) : ANY_PASSES;
        return new Budget(
                passes != null ? passes : unlessGiven,
                time != null ? time : ANY_TIME,
                noise != null ? OptionalDouble.of(noise) : OptionalDouble.empty());
    }

    boolean limitsPasses() {
        return passes.count() != Long.MAX_VALUE;
    }

    boolean limitsTime() {
        return time.compareTo(ANY_TIME) < 0;
    }

    boolean isClean(OptionalDouble measured) {
        return noise.isPresent() && measured.isPresent() && measured.getAsDouble() <= noise.getAsDouble();
    }
}
