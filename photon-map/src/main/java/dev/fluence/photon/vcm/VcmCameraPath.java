package dev.fluence.photon.vcm;

import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.photon.aim.PhotonSource;
import dev.fluence.photon.map.Photon;
import dev.fluence.photon.map.PhotonMap;
import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.plan.Plan;
import dev.fluence.photon.trace.GatheringPath;
import dev.fluence.render.RenderContext;
import dev.fluence.shading.Scatter;

/** A path tracer's path that also merges with photons, and leaves to photons what they find more easily. */
final class VcmCameraPath extends GatheringPath {
    private static final float ROULETTE_BELOW = 0.25f;
    // However well photons have served so far, the next light may be one that they do not reach.
    private static final float LEAST_SHARE = 0.1f;

    private final CameraWeights weights;

    VcmCameraPath(RenderContext context, Plan plan, GatherDisc disc, PhotonMap sharp, PhotonMap soft) {
        super(context, plan, disc, sharp, soft);
        weights = new CameraWeights(
                new Techniques(sensor, plan, disc), lights, new PhotonSource(lights, plan.aim()), walker);
    }

    @Override
    protected void trace() {
        weights.start();
        while (advance()) {
            walker.shade();
            weights.arrived();
            if (walker.bsdf.isRough()) {
                sampleLights();
            }
            if (weights.merges()) {
                gather(true);
                if (weights.mergesSharp()) {
                    gather(false);
                }
            }
            if (!bounce() || !walker.survives(ROULETTE_BELOW / Floats.max(weights.shareOnward(), LEAST_SHARE))) {
                return;
            }
            weights.bounced();
        }
    }

    @Override
    protected Rgb share(Photon photon, Scatter scatter, Rgb dest) {
        return dest.set(scatter.value).mul(weights.ofMerge(photon, scatter));
    }

    @Override
    protected float sampledWeight() {
        return super.sampledWeight() * weights.ofSample(light, toLight);
    }

    @Override
    protected float hitWeight() {
        return super.hitWeight() * weights.ofHit(light, previous);
    }
}
