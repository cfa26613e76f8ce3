package dev.fluence.photon.plan;

import dev.fluence.path.CameraPass;
import java.util.OptionalLong;
import dev.fluence.render.RenderContext;
import dev.fluence.camera.Sensor;
/** Turns a wish for so many photons to each camera path into the counts of a pass. */
public record Budget(long photons, int samples) {
    /** The most photon paths that a pass has unless the user asks for more. */
    public static final long MOST_PHOTONS = 1 << 21;

    private static final long LEAST_PHOTONS = 1 << 9;

    /** Returns counts that are powers of two, as Sobol's sequence likes them. {@code asked} overrides the photons. */
    public static Budget of(RenderContext context, double photonsPerCameraPath, OptionalLong asked) {
        Sensor sensor = context.sensor();
        int samples = (int) Tune.f("S", CameraPass.samplesPerPixel(sensor));
        if (context.world().lights().count() == 0 || context.settings().maxDepth() < 2) {
            return new Budget(0, samples);
        }
        double wanted = photonsPerCameraPath * samples * sensor.width() * sensor.height();
        return new Budget(asked.orElse(Math.min(nearestPowerOfTwo(wanted), MOST_PHOTONS)), samples);
    }

    /** Returns the power of two nearest to a count of photons, and never next to none. */
    public static long nearestPowerOfTwo(double photons) {
        return Long.highestOneBit(Math.max((long) (photons * Math.sqrt(2)), LEAST_PHOTONS));
    }
}
