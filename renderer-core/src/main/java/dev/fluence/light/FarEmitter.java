package dev.fluence.light;

import org.joml.Vector3f;

/** An emitter infinitely far away. A ray from it has a direction, and may pass anywhere. */
public sealed interface FarEmitter extends Emitter permits SunEmitter, SkyEmitter, EnvironmentEmitter {
    /** Returns the flux that a ball of unit cross-section catches, averaged over the channels. */
    float fluence();

    /** Picks the ray's direction, and sets its radiance and origin pdf. */
    void sampleDirection(float u, float v, LightRay dest);

    /** Sets the radiance and origin pdf of a ray in a given direction, as if {@link #sampleDirection} had picked it. */
    void evaluate(LightRay ray);

    @Override
    default boolean illuminate(Vector3f point, float u, float v, LightRay dest) {
        sampleDirection(u, v, dest);
        return dest.originPdf > 0 && !dest.radiance.isBlack();
    }

    @Override
    default float illuminationPdf(Vector3f point, LightRay ray) {
        return ray.originPdf;
    }
}
