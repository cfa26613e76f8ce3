package dev.fluence.shading;

import dev.fluence.math.Floats;

/** How much light a smooth boundary reflects. An {@code ior} is the far side's index over the near side's. */
final class Fresnel {
    private Fresnel() {}

    /** Returns the reflectance of a clear boundary, for a cosine of zero or more. */
    static float dielectric(float cosine, float ior) {
        float refracted = refractedCosine(cosine, ior);
        if (refracted == 0) {
            return 1;
        }
        float parallel = (ior * cosine - refracted) / (ior * cosine + refracted);
        float perpendicular = (cosine - ior * refracted) / (cosine + ior * refracted);
        return 0.5f * (parallel * parallel + perpendicular * perpendicular);
    }

    /** Returns the cosine on the far side by Snell's law, or zero if all light is reflected. */
    static float refractedCosine(float cosine, float ior) {
        return Floats.sqrt(1 - (1 - cosine * cosine) / (ior * ior));
    }

    /** Returns the reflectance under light from all directions, by the fit of Kulla and Conty (2017). */
    static float diffuseDielectric(float ior) {
        return ior >= 1 ? (ior - 1) / (4.08567f + 1.00071f * ior) : 1 - ior * ior * (1 - diffuseDielectric(1 / ior));
    }

    /** Returns the reflectance of a metal: the same equations with a complex index, in real arithmetic. */
    static float conductor(float cosine, float ior, float extinction) {
        float cos2 = cosine * cosine;
        float sin2 = 1 - cos2;
        float real = ior * ior - extinction * extinction - sin2;
        float modulus = Floats.sqrt(real * real + 4 * Floats.square(ior * extinction));
        float cross = 2 * cosine * Floats.sqrt(0.5f * (modulus + real));
        float perpendicular = (modulus + cos2 - cross) / (modulus + cos2 + cross);
        float even = cos2 * modulus + sin2 * sin2;
        float parallel = perpendicular * (even - cross * sin2) / (even + cross * sin2);
        return Floats.clamp(0.5f * (parallel + perpendicular), 0, 1);
    }

    static float schlick(float cosine, float facing) {
        float grazing = 1 - cosine;
        return Floats.lerp(facing, 1, Floats.square(Floats.square(grazing)) * grazing);
    }
}
