package dev.fluence.light;

import dev.fluence.math.Rgb;
import dev.fluence.scene.Light;

/** Parallel light. */
public record SunEmitter(Light.Distant light) implements FarEmitter {
    @Override
    public boolean isSingular() {
        return true;
    }

    @Override
    public float fluence() {
        return new Rgb().set(light.irradiance()).mean();
    }

    @Override
    public void sampleDirection(float u, float v, LightRay dest) {
        dest.direction.set(light.direction());
        dest.radiance.set(light.irradiance());
        dest.originPdf = 1;
    }

    @Override
    public void evaluate(LightRay ray) {
        ray.radiance.set(0);
        ray.originPdf = 0;
    }
}
