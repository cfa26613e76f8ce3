package dev.fluence.shading;

import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.sampling.Sampler;
import dev.fluence.scene.Lobe;
import org.joml.Vector3f;

/** Reflection and refraction at a smooth or rough boundary (Walter et al. 2007). */
final class GlassBxdf extends Bxdf {
    private final Ggx facets = new Ggx();
    private final Rgb tint = new Rgb();
    private final Vector3f facet = new Vector3f();
    private float ior;

    GlassBxdf set(Lobe.Glass glass, SurfacePoint point, Textures textures) {
        ior = glass.ior();
        facets.set(glass.roughness(), point, textures);
        textures.color(glass.tint(), point, tint).clampNegative();
        return this;
    }

    @Override
    boolean isSpecular() {
        return facets.isSmooth() || ior == 1;
    }

    @Override
    boolean sample(Vector3f from, Sampler sampler, Vector3f to) {
        if (isSpecular()) {
            facet.set(0, 0, 1);
        } else {
            facets.sampleVisible(from, sampler.next(), sampler.next(), facet);
        }
        float cosine = from.dot(facet.mul(Math.copySign(1f, from.z)));
        float across = iorAcross(from);
        if (reflects(Fresnel.dielectric(cosine, across), sampler.next())) {
            return sameSide(from, reflect(from, facet, to));
        }
        facet.mul(cosine / across - Fresnel.refractedCosine(cosine, across), to).fma(-1 / across, from);
        return from.z * to.z < 0;
    }

    @Override
    Rgb evaluate(Vector3f toEye, Vector3f toLight, Rgb dest) {
        // The density of sampling has every factor of the BSDF but for the masking of the second direction.
        float masking = facets.masking(toEye, toLight) / facets.masking(toEye);
        float value = pdf(toEye, toLight) * masking / Math.abs(toLight.z);
        if (!(value > 0)) {
            return dest.set(0);
        }
        return specularWeight(toEye, toLight, dest).mul(value / Floats.square(iorRatio(toEye, toLight)));
    }

    @Override
    float pdf(Vector3f from, Vector3f to) {
        float ratio = iorRatio(from, to);
        from.fma(ratio, to, facet).normalize();
        float cosFrom = from.dot(facet.mul(Math.copySign(1f, facet.z)));
        float cosTo = to.dot(facet);
        if (!(cosFrom * from.z > 0 && cosTo * to.z > 0)) {
            return 0;
        }
        float reflected = Fresnel.dielectric(Math.abs(cosFrom), iorAcross(from));
        float facetPdf = facets.visiblePdf(from, facet);
        return sameSide(from, to)
                ? facetPdf * reflected / (4 * Math.abs(cosFrom))
                : facetPdf * (1 - reflected) * Math.abs(cosTo) / Floats.square(cosTo + cosFrom / ratio);
    }

    @Override
    Rgb specularWeight(Vector3f from, Vector3f to, Rgb dest) {
        return sameSide(from, to) ? dest.set(1) : dest.set(tint);
    }

    @Override
    float iorRatio(Vector3f from, Vector3f to) {
        return sameSide(from, to) ? 1 : iorAcross(from);
    }

    private float iorAcross(Vector3f from) {
        return from.z > 0 ? ior : 1 / ior;
    }
}
