package dev.fluence.scene;

/** A way to lay all directions out on an image. Here s runs to the right and t downward, both from 0 to 1. */
public enum Panorama {
    /** The angle round z from +x toward +y is 2 pi s, and the angle from +z is pi t. */
    LATITUDE_LONGITUDE,
    /** Clarberg's equal-area octahedral square, as in pbrt-v4: +z at the centre, +x along s, +y along t. */
    EQUAL_AREA
}
