package dev.fluence.shading;

import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.sampling.Sampler;
import dev.fluence.scene.Lobe;
import org.joml.Vector3f;

/**
 * One {@link Lobe} at one point. Directions are local, with the front normal as +z, and all point away from the surface.
 *
 * <p>A specular lobe sends each direction to one or two others, so it has no finite value or density: only
 * {@link #sample} and {@link #specularWeight} apply to it. To the others, {@link #evaluate} and {@link #pdf} apply.
 */
abstract class Bxdf {
    /** The colour that scales the lobe. */
    final Rgb weight = new Rgb();

    /** Whether smooth glass is to take its fainter branch more often than its share of the light. */
    boolean favoursFaintBranch;
    /** The last branch's share of the light, over the chance of taking it. */
    float luck;

    boolean isSpecular() {
        return false;
    }

    /** Returns whether the lobe is so wide that the exact direction of arriving light hardly matters. */
    boolean isMatte() {
        return false;
    }

    /** Returns whether the lobe reflects alike in all directions. */
    boolean isLambertian() {
        return false;
    }

    /** Returns roughly how much light the lobe scatters, weight aside, at this cosine of zero or more. */
    float albedo(float cosine) {
        return 1;
    }

    /** Picks the direction {@code to}, or returns false if the light is lost. */
    abstract boolean sample(Vector3f from, Sampler sampler, Vector3f to);

    /** Gives the BSDF, weight aside, for radiance that arrives along {@code toLight} and leaves along {@code toEye}. */
    abstract Rgb evaluate(Vector3f toEye, Vector3f toLight, Rgb dest);

    /** Returns the density per solid angle with which {@link #sample} picks {@code to}. */
    abstract float pdf(Vector3f from, Vector3f to);

    /** Gives what is left of light on a specular bounce that {@link #sample} picked, over the chance of picking it. */
    Rgb specularWeight(Vector3f from, Vector3f to, Rgb dest) {
        return dest.set(1);
    }

    /** Returns the index of refraction on the side of {@code to}, over that on the side of {@code from}. */
    float iorRatio(Vector3f from, Vector3f to) {
        return 1;
    }

    /** Chooses between reflection and transmission, and leaves what makes up for an unfair choice in {@link #luck}. */
    final boolean reflects(float reflectance, float u) {
        if (!favoursFaintBranch) {
            return u < reflectance;
        }
        float root = Floats.sqrt(reflectance);
        float chance = root / (root + Floats.sqrt(1 - reflectance));
        luck = u < chance ? reflectance / chance : (1 - reflectance) / (1 - chance);
        return u < chance;
    }

    static boolean sameSide(Vector3f a, Vector3f b) {
        return a.z * b.z > 0;
    }

    static Vector3f reflect(Vector3f from, Vector3f facet, Vector3f dest) {
        return facet.mul(2 * from.dot(facet), dest).sub(from);
    }
}
