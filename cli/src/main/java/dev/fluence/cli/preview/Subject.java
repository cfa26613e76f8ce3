package dev.fluence.cli.preview;

import dev.fluence.render.Render;
import java.util.List;
import java.util.function.Supplier;
import org.joml.Matrix3fc;

/**
 * The render that a preview shows.
 *
 * @param method the integrator and its device, for people to read
 * @param exposure takes the film's light to the output's
 * @param stop makes the render save and end
 */
public record Subject(
        Render render, String method, String output, Matrix3fc exposure, Supplier<Pace> pace, Runnable stop) {
    /**
     * How the render is getting on.
     *
     * @param secondsLeft infinite if it is not known
     * @param goal the noise that ends the render, or NaN
     */
    public record Pace(double seconds, double secondsLeft, double goal, List<Noise> history) {}

    /** The noise, so long after the first pass began. */
    public record Noise(double seconds, double level) {}
}
