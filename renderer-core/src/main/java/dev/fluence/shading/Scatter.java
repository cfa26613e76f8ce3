package dev.fluence.shading;

import dev.fluence.math.Rgb;
import org.joml.Vector3f;

/** What a BSDF does with one more direction. */
public final class Scatter {
    /** The way onward, in the world. */
    public final Vector3f direction = new Vector3f();
    /** The BSDF times the cosine of the way onward. Over {@link #pdf}, it is what a path's throughput is scaled by. */
    public final Rgb value = new Rgb();
    /** The part of {@link #value} that matte lobes give. */
    public final Rgb matteValue = new Rgb();
    /** The density per solid angle of picking the way onward; 1 on a specular bounce. */
    public float pdf;
    /** The absolute cosine of the way onward with the true normal. */
    public float cosine;

    public boolean specular;
    /** The index of refraction after the bounce over that before it. */
    public float iorRatio;

    /**
     * Returns whether the bounce could as well have gone almost anywhere, as off a matte surface. Given the density of
     * taking it the other way, paths from both ends agree on that.
     */
    public boolean isBlunt(float reverseProjectedPdf) {
        return projectedPdf() < 1 && reverseProjectedPdf < 1;
    }

    /** Returns {@link #pdf} per projected solid angle; 1 on a specular bounce, in either direction. */
    public float projectedPdf() {
        return specular ? 1 : pdf / cosine;
    }
}
