package dev.fluence.gi;

import dev.fluence.gi.estimate.Kernel;

/** How a photon's weight falls with its distance d, in an estimate of radius r. All give the same mean. */
public enum Filter {
    /** Not at all: the least noise, and the most blur. */
    BOX(Kernel.BOX),
    /** As 1 - d/r. */
    CONE(Kernel.CONE),
    /** As 1 - (d/r)², which gives the least error in smooth light. */
    EPANECHNIKOV(Kernel.EPANECHNIKOV),
    /** As a bell curve of deviation r/2, lowered so that it reaches zero at r. */
    GAUSSIAN(Kernel.GAUSSIAN);

    final Kernel kernel;

    Filter(Kernel kernel) {
        this.kernel = kernel;
    }
}
