package dev.fluence.shading;

import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Floats;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Roughness;
import org.joml.Vector3f;

/** The anisotropic GGX distribution of facet normals, with Smith's height-correlated masking (Heitz 2014). */
final class Ggx {
    private static final float SMOOTH_BELOW = 1e-3f;
    private static final float LEAST_ALPHA = 1e-4f;

    private float alphaU;
    private float alphaV;

    void set(Roughness roughness, SurfacePoint point, Textures textures) {
        alphaU = Floats.max(textures.scalar(roughness.alongU(), point), LEAST_ALPHA);
        alphaV = Floats.max(textures.scalar(roughness.alongV(), point), LEAST_ALPHA);
    }

    boolean isSmooth() {
        return Floats.max(alphaU, alphaV) < SMOOTH_BELOW;
    }

    /** Returns the area of facets with this normal, per unit of solid angle and of surface. */
    float density(Vector3f facet) {
        float stretched = Floats.square(facet.x / alphaU) + Floats.square(facet.y / alphaV) + facet.z * facet.z;
        return 1 / (Floats.PI * alphaU * alphaV * stretched * stretched);
    }

    /** Returns the share of facets that a direction sees. */
    float masking(Vector3f direction) {
        return 1 / (1 + hidden(direction));
    }

    /** Returns the share of facets that both directions see. */
    float masking(Vector3f a, Vector3f b) {
        return 1 / (1 + hidden(a) + hidden(b));
    }

    /** Returns the density of {@link #sampleVisible} for a facet that {@code from} faces. */
    float visiblePdf(Vector3f from, Vector3f facet) {
        return density(facet) * masking(from) * Math.abs(from.dot(facet) / from.z);
    }

    /** Picks a facet, facing +z, as often as {@code from} sees it (Dupuy and Benyoub 2023). */
    Vector3f sampleVisible(Vector3f from, float u, float v, Vector3f dest) {
        dest.set(from.x * alphaU, from.y * alphaV, from.z).normalize(Math.copySign(1f, from.z));
        float x = dest.x;
        float y = dest.y;
        float z = dest.z;
        Warps.cone(u, v, 1 + z, dest).add(x, y, z);
        return dest.set(dest.x * alphaU, dest.y * alphaV, Floats.max(dest.z, 1e-7f))
                .normalize();
    }

    // Smith's lambda: the facet area hidden from a direction, per unit that it sees.
    private float hidden(Vector3f direction) {
        float slopes = Floats.square(direction.x * alphaU) + Floats.square(direction.y * alphaV);
        return 0.5f * (Floats.sqrt(1 + slopes / (direction.z * direction.z)) - 1);
    }
}
