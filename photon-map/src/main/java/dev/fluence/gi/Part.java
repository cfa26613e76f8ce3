package dev.fluence.gi;

import dev.fluence.gi.store.Parts;

/** A kind of light, by the way it took to the place that is measured. The three add up to all of it. */
public enum Part {
    /** Straight from a light. Along a ray: the lights themselves, and the surface seen as they light it. */
    DIRECT(Parts.DIRECT),
    /** By way of at least one rough surface. */
    INDIRECT(Parts.INDIRECT),
    /** By way of mirrors and smooth glass alone. Sun through a window pane is of this kind. */
    CAUSTIC(Parts.CAUSTIC);

    final int bit;

    Part(int bit) {
        this.bit = bit;
    }
}
