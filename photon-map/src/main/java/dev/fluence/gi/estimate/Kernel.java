package dev.fluence.gi.estimate;

import dev.fluence.math.Floats;

/** How a photon's weight falls with its distance. Each has a mean of one over the disc. */
public enum Kernel {
    BOX,
    CONE,
    EPANECHNIKOV,
    GAUSSIAN;

    private static final float GAUSSIAN_RIM = (float) Math.exp(-2);
    private static final float GAUSSIAN_MEAN = (1 - GAUSSIAN_RIM) / 2 - GAUSSIAN_RIM;

    /** Takes the squared distance over the squared radius, below 1. */
    float weight(float squared) {
        if (this == EPANECHNIKOV) {
            return 2 * (1 - squared);
        }
        if (this == GAUSSIAN) {
            return ((float) Math.exp(-2 * squared) - GAUSSIAN_RIM) / GAUSSIAN_MEAN;
        }
        return this == CONE ? 3 * (1 - Floats.sqrt(squared)) : 1;
    }
}
