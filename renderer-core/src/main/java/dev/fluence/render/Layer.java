package dev.fluence.render;

/** A part of the picture, or a guide to it for compositors and denoisers. Each has three channels. */
public enum Layer {
    /** The picture: the sum of the next three. */
    IMAGE,
    /** Lights, and surfaces lit straight by them, seen directly or through mirrors and smooth glass. */
    DIRECT,
    /** Light that bounced off a rough surface before it reached the one seen. */
    INDIRECT,
    /** Light that reached the surface seen by way of mirrors and smooth glass alone. */
    CAUSTIC,
    /** The colour of the first surface. */
    ALBEDO,
    /** The shading normal of the first surface, in the world, turned toward the camera. */
    NORMAL,
    /** The distance to the surface at the pixel's centre, in every channel; infinite where there is none. */
    DEPTH
}
