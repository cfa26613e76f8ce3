package dev.fluence.shading;

import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.sampling.Sampler;
import dev.fluence.scene.Lobe;
import org.joml.Vector3f;

/** A mirror, or a rough surface of mirror facets (Torrance and Sparrow 1967). */
final class ReflectionBxdf extends Bxdf {
    private final Reflectance reflectance = new Reflectance();
    private final Ggx facets = new Ggx();
    private final Vector3f facet = new Vector3f();

    ReflectionBxdf set(Lobe lobe, SurfacePoint point, Textures textures) {
        facets.set(reflectance.set(lobe, point, textures), point, textures);
        return this;
    }

    @Override
    boolean isSpecular() {
        return facets.isSmooth();
    }

    @Override
    float albedo(float cosine) {
        // Tilted facets reflect even where the flat surface would not, so a rough lobe always keeps a chance.
        return Floats.max(reflectance.meanAt(cosine), isSpecular() ? 0 : 0.02f);
    }

    @Override
    boolean sample(Vector3f from, Sampler sampler, Vector3f to) {
        if (isSpecular()) {
            to.set(-from.x, -from.y, from.z);
            return true;
        }
        facets.sampleVisible(from, sampler.next(), sampler.next(), facet);
        return sameSide(from, reflect(from, facet, to));
    }

    @Override
    Rgb evaluate(Vector3f toEye, Vector3f toLight, Rgb dest) {
        if (!sameSide(toEye, toLight)) {
            return dest.set(0);
        }
        toEye.add(toLight, facet).normalize();
        float geometry = facets.density(facet) * facets.masking(toEye, toLight) / (4 * toEye.z * toLight.z);
        return reflectance.at(Math.abs(toEye.dot(facet)), dest).mul(geometry);
    }

    @Override
    float pdf(Vector3f from, Vector3f to) {
        if (!sameSide(from, to)) {
            return 0;
        }
        from.add(to, facet).normalize();
        return facets.visiblePdf(from, facet) / (4 * Math.abs(from.dot(facet)));
    }

    @Override
    Rgb specularWeight(Vector3f from, Vector3f to, Rgb dest) {
        return reflectance.at(Math.abs(from.z), dest);
    }
}
