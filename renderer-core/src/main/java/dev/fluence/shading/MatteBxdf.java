package dev.fluence.shading;

import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.sampling.Sampler;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Lobe;
import org.joml.Vector3f;

/** Lambert's law, on the near side or the far one, bare or under a clear coat. */
final class MatteBxdf extends Bxdf {
    private float side;
    private float coatIor;
    private float coatScale;

    /** Sets the lobe up, once its weight is set. */
    MatteBxdf set(Lobe lobe) {
        side = lobe instanceof Lobe.Translucent ? -1 : 1;
        coatIor = 1;
        if (lobe instanceof Lobe.Undercoat undercoat) {
            coatIor = undercoat.ior();
            float entering = 1 - Fresnel.diffuseDielectric(coatIor);
            coatScale = 1 / entering;
            if (undercoat.deepens()) {
                float escaping = entering / (coatIor * coatIor);
                weight.set(deepen(weight.r, escaping), deepen(weight.g, escaping), deepen(weight.b, escaping));
            }
        }
        return this;
    }

    @Override
    boolean isMatte() {
        return true;
    }

    @Override
    boolean isLambertian() {
        return side > 0 && coatIor == 1;
    }

    @Override
    float albedo(float cosine) {
        return coatIor == 1 ? 1 : 1 - Fresnel.dielectric(cosine, coatIor);
    }

    @Override
    boolean sample(Vector3f from, Sampler sampler, Vector3f to) {
        Warps.cosineHemisphere(sampler.next(), sampler.next(), to);
        to.z = Math.copySign(to.z, side * from.z);
        return true;
    }

    @Override
    Rgb evaluate(Vector3f toEye, Vector3f toLight, Rgb dest) {
        float coat = coatIor == 1 ? 1 : albedo(Math.abs(toEye.z)) * albedo(Math.abs(toLight.z)) * coatScale;
        return dest.set(side * toEye.z * toLight.z > 0 ? coat * (1 / Floats.PI) : 0);
    }

    @Override
    float pdf(Vector3f from, Vector3f to) {
        return side * from.z * to.z > 0 ? Math.abs(to.z) * (1 / Floats.PI) : 0;
    }

    // The geometric series of bounces between the base and the underside of the coat.
    private static float deepen(float reflectance, float escaping) {
        float bounded = Floats.min(reflectance, 1);
        return bounded * escaping / (1 - bounded * (1 - escaping));
    }
}
