package dev.fluence.scene;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * One way in which a surface scatters light. A {@link Material} is a sum of lobes, each scaled by a colour.
 * All act alike on both sides of a surface, except {@link Glass}, whose inside is behind the normal.
 * An {@code ior} is an index of refraction.
 */
public sealed interface Lobe {
    /** Lambert's matte reflection. */
    record Diffuse() implements Lobe {}

    /** Matte transmission, as through paper. */
    record Translucent() implements Lobe {}

    /**
     * Matte reflection of the light that gets through a clear coat. A {@link Coat} adds the coat's own shine.
     *
     * @param deepens whether light that the coat reflects back inside is tinted again, as under real varnish;
     *     if not, the lobe's colour is the colour seen
     */
    record Undercoat(float ior, boolean deepens) implements Lobe {
        public Undercoat {
            Checks.positive(ior, "ior");
        }
    }

    /** The reflection off a clear coat, by Fresnel's equations. */
    record Coat(float ior, Roughness roughness) implements Lobe {
        public Coat {
            Checks.positive(ior, "ior");
        }
    }

    /** Reflection that goes from {@code facing} to white at grazing angles, by Schlick's formula. */
    record Glossy(Texture facing, Roughness roughness) implements Lobe {}

    /** Reflection off a metal whose complex index of refraction is {@code ior + i extinction}. */
    record Metal(Texture ior, Texture extinction, Roughness roughness) implements Lobe {}

    /** Reflection and refraction at the boundary of a clear solid. {@code tint} colours the refracted part. */
    record Glass(float ior, Roughness roughness, Texture tint) implements Lobe {
        public Glass {
            Checks.positive(ior, "ior");
        }
    }

    /** A smooth pane too thin to bend light. {@code tint} colours what goes through. */
    record ThinGlass(float ior, Texture tint) implements Lobe {
        public ThinGlass {
            Checks.positive(ior, "ior");
        }
    }

    /**
     * A host's own reflection or transmission, which must be rough: no mirror. Directions have unit length, point away
     * from the surface, and are local: +z is the normal on the eye's side, and +x follows the texture's u. Many threads
     * call it at once. It runs on the CPU only.
     */
    @FunctionalInterface
    non-sealed interface Custom extends Lobe {
        /** Gives the BSDF in red, green and blue, per steradian and with no cosine: white matte paint gives 1 / pi. */
        void evaluate(Vector3fc toEye, Vector3fc toLight, Vector3f dest);

        /**
         * Turns two numbers in [0, 1) into a direction, and returns false if there is none. By default, directions are
         * on the side of {@code from}, in proportion to their cosine. Override it, and {@link #pdf}, for a lobe that is
         * narrow or lets light through.
         */
        default boolean sample(Vector3fc from, float u, float v, Vector3f to) {
            double radius = Math.sqrt(u);
            to.set(radius * Math.cos(2 * Math.PI * v), radius * Math.sin(2 * Math.PI * v), Math.sqrt(1 - u));
            return true;
        }

        /** Returns the density per steradian with which {@link #sample} picks {@code to}. {@code from.z} is positive. */
        default float pdf(Vector3fc from, Vector3fc to) {
            return Math.max(to.z(), 0) / (float) Math.PI;
        }
    }
}
