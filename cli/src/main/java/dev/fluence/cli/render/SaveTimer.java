package dev.fluence.cli.render;

import dev.fluence.cli.console.Units;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Says when to save. Unless told how often, it never disturbs a short render, and spends 1% of a long one at most. */
final class SaveTimer {
    static final int LEAST_SECONDS = 10;
    private static final double RENDERING_PER_SAVING = 100;

    private final @Nullable Duration interval;
    private double gap;
    private double due;

    SaveTimer(@Nullable Duration interval) {
        this.interval = interval;
        saved(0, 0);
    }

    /** Times are in seconds. With the end in sight, the last save will do. */
    boolean isDue(double now, double left) {
        return now >= due && left > gap / 2;
    }

    void saved(double start, double end) {
        gap = interval != null
                ? Units.seconds(interval)
                : Math.max(LEAST_SECONDS, RENDERING_PER_SAVING * (end - start));
        due = end + gap;
    }
}
