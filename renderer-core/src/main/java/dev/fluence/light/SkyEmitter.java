package dev.fluence.light;

import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Light;

/** The same radiance from everywhere. */
public record SkyEmitter(Light.Sky light) implements FarEmitter {
    @Override
    public boolean isSingular() {
        return false;
    }

    @Override
    public float fluence() {
        return 4 * Floats.PI * new Rgb().set(light.radiance()).mean();
    }

    @Override
    public void sampleDirection(float u, float v, LightRay dest) {
        Warps.sphere(u, v, dest.direction);
        evaluate(dest);
    }

    @Override
    public void evaluate(LightRay ray) {
        ray.radiance.set(light.radiance());
        ray.originPdf = Warps.SPHERE_PDF;
    }
}
