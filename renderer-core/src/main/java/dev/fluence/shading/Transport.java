package dev.fluence.shading;

/** What a path carries, which decides between a BSDF and its adjoint (Veach 1997, chapter 5). */
public enum Transport {
    /** From the camera. Refraction squeezes radiance into a narrower or wider cone. */
    RADIANCE,
    /** From a light. Refraction conserves flux, and shading normals need a correction. */
    FLUX
}
