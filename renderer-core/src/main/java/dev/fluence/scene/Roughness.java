package dev.fluence.scene;

/**
 * The width (alpha) of the GGX distribution of facet slopes, along and across the surface's u direction.
 * Below 0.001 a surface is perfectly smooth.
 */
public record Roughness(Texture alongU, Texture alongV) {
    public static final Roughness SMOOTH = of(0);

    /** Returns the same roughness in every direction. */
    public static Roughness of(float alpha) {
        return of(Texture.of(alpha));
    }

    /** Returns the same roughness in every direction. */
    public static Roughness of(Texture alpha) {
        return new Roughness(alpha, alpha);
    }
}
