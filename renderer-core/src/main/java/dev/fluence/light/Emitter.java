package dev.fluence.light;

import org.joml.Vector3f;

/** A source of light, ready to be sampled. */
public sealed interface Emitter permits LocalEmitter, FarEmitter {
    /** Returns whether it is a single point or direction, which no ray can hit by chance. */
    boolean isSingular();

    /**
     * Picks a ray that lights {@code point}, and returns whether it carries any light. Its radiance is left as that
     * which arrives, so that from a point light it has been divided by the distance squared.
     */
    boolean illuminate(Vector3f point, float u, float v, LightRay dest);

    /** Returns the density with which {@link #illuminate} picks this ray, which reaches {@code point}. */
    float illuminationPdf(Vector3f point, LightRay ray);
}
