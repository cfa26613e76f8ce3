package dev.fluence.photon.aim;

import dev.fluence.geometry.Ray;
import dev.fluence.light.Emitter;
import dev.fluence.light.FarEmitter;
import dev.fluence.light.LightRay;
import dev.fluence.light.Lights;
import dev.fluence.light.LocalEmitter;
import dev.fluence.math.Basis;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.sampling.Sampler;
import dev.fluence.sampling.Warps;
import org.joml.Vector3f;

/** Emits photons by an {@link Aim}, and tells how likely any ray of light is to be emitted. Each thread has its own. */
public final class PhotonSource {
    private final Lights lights;
    private final Aim aim;
    private final Target[] targets;
    private final Basis basis = new Basis();
    private final Vector3f scratch = new Vector3f();
    private int chosen;
    private float emittedPdf;

    public PhotonSource(Lights lights, Aim aim) {
        this.lights = lights;
        this.aim = aim;
        this.targets = aim.targets().toArray(Target[]::new);
    }

    /** Picks a ray of light, and gives its flux as if it were the only photon. Returns whether it carries any. */
    public boolean emit(Sampler sampler, LightRay light, Ray ray, Rgb flux) {
        // One number makes both choices and then steers the ray, so that each kind of ray is stratified by itself.
        float u = sampler.next();
        float v = sampler.next();
        light.emitter = aim.emitters().pick(u);
        u = aim.emitters().remainder(light.emitter, u);
        chosen = aim.shares().pick(u);
        u = aim.shares().remainder(chosen, u);
        Emitter emitter = lights.get(light.emitter);
        float emitterU = emitter.isSingular() ? 0 : sampler.next();
        float emitterV = emitter.isSingular() ? 0 : sampler.next();
        float profile = 1;
        if (emitter instanceof LocalEmitter local) {
            local.sampleOrigin(emitterU, emitterV, light);
            leave(local, u, v, light, ray);
            profile = local.profile(light);
        } else {
            ((FarEmitter) emitter).sampleDirection(emitterU, emitterV, light);
            enter(u, v, light, ray);
        }
        emittedPdf = pdf(light, scratch, chosen);
        return emittedPdf > 0
                && !flux.set(light.radiance).mul(profile / emittedPdf).isBlack();
    }

    /** Returns the {@link #rayDensity} of the ray last emitted, once its distance is set. */
    public float emittedDensity(LightRay light) {
        return emittedPdf / spread(light);
    }

    /**
     * Returns the density with which a photon takes a ray that reaches {@code point}: per unit of area across the ray
     * there and, unless the emitter is singular, per unit of solid angle.
     */
    public float rayDensity(LightRay light, Vector3f point) {
        return pdf(light, point, -1) / spread(light);
    }

    private void leave(LocalEmitter emitter, float u, float v, LightRay light, Ray ray) {
        Target target = targets[chosen];
        Vector3f origin = light.origin.position;
        if (chosen == 0 || target.contains(origin)) {
            emitter.sampleDirection(u, v, light);
        } else {
            target.sampleCone(origin, u, v, basis, light.direction);
        }
        light.origin.spawn(light.direction, ray);
    }

    // Leaves the ray's point on the target's disc in the scratch vector.
    private void enter(float u, float v, LightRay light, Ray ray) {
        Target target = targets[chosen];
        basis.around(light.direction)
                .toWorld(Warps.disc(u, v, scratch), scratch)
                .mul(target.radius())
                .add(target.center());
        // Backing off no further than the scene's box keeps the ray's digits for where it matters.
        float back = Floats.INFINITY;
        for (int axis = 0; axis < 3; axis++) {
            float step = light.direction.get(axis);
            float face = (step > 0 ? aim.bounds().min : aim.bounds().max).get(axis);
            float margin = 1e-3f * target.radius() + 16 * Floats.ROUNDOFF * Math.abs(face);
            back = step == 0 ? back : Floats.min(back, (scratch.get(axis) - face) / step + margin / Math.abs(step));
        }
        scratch.fma(-Floats.max(back * 1.001f, 0), light.direction, ray.origin);
        ray.direction.set(light.direction);
        ray.reach = Floats.INFINITY;
    }

    // The target that a ray was aimed at counts even if rounding has put the ray just outside it.
    private float pdf(LightRay light, Vector3f point, int aimedAt) {
        float sum = 0;
        if (lights.get(light.emitter) instanceof LocalEmitter emitter) {
            Vector3f origin = light.origin.position;
            float unaimed = emitter.directionPdf(light);
            sum = aim.shares().probability(0) * unaimed;
            for (int i = 1; i < targets.length; i++) {
                float pdf = targets[i].conePdf(origin, light.direction, unaimed);
                boolean grazed = pdf == 0 && i == aimedAt && !targets[i].contains(origin);
                sum += aim.shares().probability(i) * (grazed ? Warps.conePdf(targets[i].coneHeight(origin)) : pdf);
            }
        } else {
            for (int i = 0; i < targets.length; i++) {
                boolean pierced = i == aimedAt || targets[i].isPierced(point, light.direction);
                sum += pierced ? aim.shares().probability(i) * targets[i].discPdf() : 0;
            }
        }
        return aim.emitters().probability(light.emitter) * light.originPdf * sum;
    }

    private float spread(LightRay light) {
        if (lights.get(light.emitter) instanceof LocalEmitter emitter) {
            return emitter.isSingular() ? Floats.square(light.distance) : emitter.profile(light);
        }
        return 1;
    }
}
