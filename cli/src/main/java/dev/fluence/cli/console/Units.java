package dev.fluence.cli.console;

import java.time.Duration;
import java.util.Locale;

/** Quantities as people read them, the same in every locale. */
public final class Units {
    private static final String[] MULTIPLES = {"", "k", "M", "G", "T", "P", "E"};

    private Units() {}

    public static double seconds(Duration time) {
        return time.getSeconds() + time.getNano() * 1e-9;
    }

    /** Gives "0.42 s", "12.3 s", "4 min 05 s" or "2 h 10 min". */
    public static String time(Duration time) {
        double seconds = seconds(time);
        if (seconds >= 99.95) {
            return roughTime(time);
        }
        return String.format(Locale.ROOT, seconds < 9.995 ? "%.2f s" : "%.1f s", seconds);
    }

    /** As {@link #time}, in whole seconds at best: for estimates. */
    public static String roughTime(Duration time) {
        long seconds = Math.round(seconds(time));
        if (seconds < 100) {
            return seconds + " s";
        }
        return seconds < 3600
                ? String.format(Locale.ROOT, "%d min %02d s", seconds / 60, seconds % 60)
                : String.format(Locale.ROOT, "%d h %02d min", seconds / 3600, seconds / 60 % 60);
    }

    /** Gives "950", "12.3k" or "4.56M". */
    public static String count(long count) {
        if (count < 1000) {
            return Long.toString(count);
        }
        double value = (double) count;
        int multiple = 0;
        while (value >= 999.5) {
            value /= 1000;
            multiple++;
        }
        return String.format(Locale.ROOT, "%.3g", value) + MULTIPLES[multiple];
    }

    public static String bytes(long bytes) {
        return bytes < 1 << 30 ? (bytes >> 20) + " MiB" : String.format(Locale.ROOT, "%.1f GiB", bytes / 0x1p30);
    }

    /** Gives a fraction as "1.25%". */
    public static String percent(double fraction) {
        return String.format(Locale.ROOT, fraction < 0.001 ? "%.3f%%" : "%.2f%%", 100 * fraction);
    }

    public static String passes(long passes) {
        return passes + (passes == 1 ? " pass" : " passes");
    }
}
