package dev.fluence.light;

/** An emitter at a place in the scene. A ray from it is picked in two steps: the origin, then the direction. */
public sealed interface LocalEmitter extends Emitter permits PointEmitter, AreaEmitter, CustomEmitter {
    /** Returns about how much flux it gives, averaged over the channels. */
    float power();

    LightBounds bounds();

    /** Picks the ray's origin uniformly, and sets its radiance and origin pdf. */
    void sampleOrigin(float u, float v, LightRay dest);

    /** Picks the ray's direction, about in proportion to {@link #profile}. */
    void sampleDirection(float u, float v, LightRay dest);

    /** Returns the density per solid angle of the ray's direction. */
    float directionPdf(LightRay ray);

    /** Returns the factor between the ray's radiance and its intensity: a surface's cosine, or a spot's falloff. */
    float profile(LightRay ray);
}
