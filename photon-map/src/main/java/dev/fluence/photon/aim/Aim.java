package dev.fluence.photon.aim;

import dev.fluence.light.Emitter;
import dev.fluence.light.FarEmitter;
import dev.fluence.light.LocalEmitter;
import dev.fluence.math.Box;
import dev.fluence.sampling.Distribution;
import dev.fluence.world.World;
import java.util.List;

/**
 * Where photons are sent. Each picks an emitter, then a target. Target 0 is the whole scene and means "unaimed": as it
 * and every emitter always keep a share, all light is still emitted, and aiming adds no bias.
 *
 * @param bounds the scene's, outside which rays from far emitters start
 */
public record Aim(Distribution emitters, List<Target> targets, Distribution shares, Box bounds) {
    /** Returns the aim that picks emitters by their power and leaves it at that. */
    public static Aim unaimed(World world) {
        Box bounds = world.geometry().top().bounds();
        Target scene = new Target(bounds.center(), bounds.isEmpty() ? 1 : bounds.radius());
        double[] powers = new double[world.lights().count()];
        for (int i = 0; i < powers.length; i++) {
            Emitter emitter = world.lights().get(i);
            powers[i] = emitter instanceof LocalEmitter local
                    ? local.power()
                    : (double) ((FarEmitter) emitter).fluence() / scene.discPdf();
        }
        return new Aim(new Distribution(powers), List.of(scene), new Distribution(new double[] {1}), bounds);
    }

    /** Returns the chance that a photon leaves a ray's emitter, times the density of its then being aimed along it. */
    public float pdf(UsefulRay ray) {
        float sum = shares.probability(0) * ray.unaimedPdf();
        for (int i = 1; i < targets.size(); i++) {
            sum += shares.probability(i) * ray.pdf(targets.get(i));
        }
        return emitters.probability(ray.emitter()) * sum;
    }
}
