package dev.fluence.cli.render;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When a render ends: after so many passes or so much time, whichever comes first.
 *
 * @param time counted from the start of the first pass
 */
record Budget(long passes, Duration time) {
    private static final long ANY_PASSES = Long.MAX_VALUE;
    private static final Duration ANY_TIME = Duration.ofNanos(Long.MAX_VALUE);

    /**
     * Combines the user's limits, and falls back on the scene's sample count when there are none.
     *
     * @param spent the part of {@code time} that has gone already
     */
    static Budget of(@Nullable Long passes, @Nullable Duration time, Duration spent, long samples, int samplesPerPass) {
        if (time == null) {
            return new Budget(passes != null ? passes : (samples + samplesPerPass - 1) / samplesPerPass, ANY_TIME);
        }
        return new Budget(passes != null ? passes : ANY_PASSES, time.minus(spent));
    }

    boolean limitsPasses() {
        return passes != ANY_PASSES;
    }

    boolean limitsTime() {
        return !time.equals(ANY_TIME);
    }
}
