package dev.fluence.gi;

import dev.fluence.gi.estimate.Method;

/** How a {@link Meter} finds the light on a surface: from the most exact way to the fastest. */
public enum Estimate {
    /**
     * Samples the lights, reads the caustic map, and sends rays out that read the global map where they land. Shadows are
     * sharp, and the point may be in mid air. The time grows with the {@linkplain Meter#withSamples samples}.
     */
    FINAL_GATHER(Method.FINAL_GATHER),
    /**
     * Sums the nearest photons of the global map. It is blurred over their disc, and its noise is about one over the root
     * of their number. The point must lie on a rough surface.
     */
    NEAREST_PHOTONS(Method.NEAREST_PHOTONS),
    /** Looks up the nearest of many {@link #NEAREST_PHOTONS} estimates that the solve made. It casts no ray. */
    PRECOMPUTED(Method.PRECOMPUTED);

    final Method method;

    Estimate(Method method) {
        this.method = method;
    }
}
