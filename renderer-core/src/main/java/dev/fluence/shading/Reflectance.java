package dev.fluence.shading;

import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Rgb;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Roughness;

/** The colour of a mirror, or of one facet of a rough surface, as it changes with the angle. */
final class Reflectance {
    private enum Law {
        DIELECTRIC,
        CONDUCTOR,
        SCHLICK
    }

    private Law law = Law.SCHLICK;
    private final Rgb first = new Rgb();
    private final Rgb second = new Rgb();
    private final Rgb scratch = new Rgb();

    /** Takes its law and colours from a coat, a metal or a glossy lobe, and returns that lobe's roughness. */
    Roughness set(Lobe lobe, SurfacePoint point, Textures textures) {
        if (lobe instanceof Lobe.Coat coat) {
            law = Law.DIELECTRIC;
            first.set(coat.ior());
            return coat.roughness();
        }
        if (lobe instanceof Lobe.Metal metal) {
            law = Law.CONDUCTOR;
            textures.color(metal.ior(), point, first);
            textures.color(metal.extinction(), point, second);
            return metal.roughness();
        }
        Lobe.Glossy glossy = (Lobe.Glossy) lobe;
        law = Law.SCHLICK;
        textures.color(glossy.facing(), point, first).clampNegative();
        return glossy.roughness();
    }

    Rgb at(float cosine, Rgb dest) {
        return switch (law) {
            case DIELECTRIC -> dest.set(Fresnel.dielectric(cosine, first.r));
            case CONDUCTOR ->
                dest.set(
                        Fresnel.conductor(cosine, first.r, second.r),
                        Fresnel.conductor(cosine, first.g, second.g),
                        Fresnel.conductor(cosine, first.b, second.b));
            case SCHLICK ->
                dest.set(
                        Fresnel.schlick(cosine, first.r),
                        Fresnel.schlick(cosine, first.g),
                        Fresnel.schlick(cosine, first.b));
        };
    }

    float meanAt(float cosine) {
        return at(cosine, scratch).mean();
    }
}
