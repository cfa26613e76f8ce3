package dev.fluence.render;

import dev.fluence.scene.View;
import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Estimates a film's noise while it is rendered: the root mean square, over the pixels, of the error in luminance
 * relative to the pixel's own. It cannot see an error that all passes share.
 *
 * <p>The earlier passes and the later ones are two estimates of the same picture, so their difference measures the
 * error of their mean. The variance of single passes would overstate it, as passes are stratified against each other.
 */
public final class NoiseMeter {
    private static final int MOST_PIXELS = 1 << 17;
    private static final int LEAST_NEW_PASSES = 4;

    /** Luminances on a grid of pixels, at a moment when the film held so many passes. */
    private record Reading(long passes, float[] luminance) {}

    private final Film film;
    private final int step;
    private final long passesAtStart;
    // Taken each time the passes double, so that one of the two always splits them into comparable parts.
    private Reading older;
    private Reading newer;
    private double dark;

    /** Starts to watch a film, which may hold passes already. */
    public NoiseMeter(Film film) {
        this.film = film;
        step = (int) Math.ceil(Math.sqrt((double) film.width() * film.height() / MOST_PIXELS));
        older = read();
        newer = older;
        passesAtStart = older.passes;
        dark = darkLevel(older.luminance);
    }

    /**
     * Returns the noise now, or nothing until a few passes have been added. Call it between passes: after every one,
     * or at least a few times for each doubling of their number.
     */
    public OptionalDouble measure() {
        Reading now = read();
        if (now.passes >= 2 * newer.passes) {
            older = newer;
            newer = now;
            dark = darkLevel(now.luminance);
        }
        Reading split = balance(older, now) >= balance(newer, now) ? older : newer;
        if (now.passes - passesAtStart < LEAST_NEW_PASSES || balance(split, now) == 0) {
            return OptionalDouble.empty();
        }
        double sum = 0;
        for (int i = 0; i < now.luminance.length; i++) {
            double value = now.luminance[i];
            double change = value - split.luminance[i];
            sum += change == 0 ? 0 : change * change / (value * value + dark * dark);
        }
        // With a variance of v in one pass, the mean of n moves by v (1/m - 1/n) from that of its first m, and errs by
        // v/n.
        return OptionalDouble.of(Math.sqrt(sum / now.luminance.length * split.passes / (now.passes - split.passes)));
    }

    private static double balance(Reading split, Reading now) {
        return (double) split.passes * (now.passes - split.passes);
    }

    /**
     * Returns the luminance below which errors count as absolute, so that black pixels do not decide. It follows the
     * picture's own scale: 30% of the median or, in a mostly black picture, 1% of the brightest tenth's threshold.
     */
    private static double darkLevel(float[] luminance) {
        float[] sorted = luminance.clone();
        Arrays.sort(sorted);
        return Math.max(0.3 * sorted[sorted.length / 2], 0.01 * sorted[sorted.length * 9 / 10]);
    }

    private Reading read() {
        float[] rgb = film.pixels(Layer.IMAGE, new View.Crop(0, 0, film.width(), film.height()), step);
        float[] luminance = new float[rgb.length / 3];
        for (int i = 0; i < luminance.length; i++) {
            luminance[i] = 0.2126f * rgb[3 * i] + 0.7152f * rgb[3 * i + 1] + 0.0722f * rgb[3 * i + 2];
        }
        return new Reading(film.passes(), luminance);
    }
}
