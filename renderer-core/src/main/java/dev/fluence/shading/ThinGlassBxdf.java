package dev.fluence.shading;

import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Rgb;
import dev.fluence.sampling.Sampler;
import dev.fluence.scene.Lobe;
import org.joml.Vector3f;

/** A pane: two parallel boundaries so close that light leaves where it came in. */
final class ThinGlassBxdf extends Bxdf {
    private final Rgb tint = new Rgb();
    private float ior;

    ThinGlassBxdf set(Lobe.ThinGlass glass, SurfacePoint point, Textures textures) {
        ior = glass.ior();
        textures.color(glass.tint(), point, tint).clampNegative();
        return this;
    }

    @Override
    boolean isSpecular() {
        return true;
    }

    @Override
    boolean sample(Vector3f from, Sampler sampler, Vector3f to) {
        float once = Fresnel.dielectric(Math.abs(from.z), ior);
        // The sum over any number of bounces between the two faces.
        float reflected = 2 * once / (1 + once);
        to.set(-from.x, -from.y, reflects(reflected, sampler.next()) ? from.z : -from.z);
        return true;
    }

    @Override
    Rgb evaluate(Vector3f toEye, Vector3f toLight, Rgb dest) {
        return dest.set(0);
    }

    @Override
    float pdf(Vector3f from, Vector3f to) {
        return 0;
    }

    @Override
    Rgb specularWeight(Vector3f from, Vector3f to, Rgb dest) {
        return sameSide(from, to) ? dest.set(1) : dest.set(tint);
    }
}
