package dev.fluence.photon.vcm;

import static dev.fluence.photon.vcm.Techniques.favour;

import dev.fluence.camera.PerspectiveSensor;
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
import org.joml.Vector3f;

/** A path tracer's path that also merges with photons, and leaves to photons what they find more easily. */
final class VcmCameraPath extends GatheringPath {
    private static final float ROULETTE_BELOW = 0.25f;
    // However well photons have served so far, the next light may be one that they do not reach.
    private static final float LEAST_WORTH = 0.1f;

    private final Techniques techniques;
    private final PhotonSource source;
    private final boolean hasPhotons;
    private final boolean splats;
    private boolean pastBlunt;
    // The terms for meeting a sharp or a soft photon at this vertex.
    private float sharpHere;
    private float softHere;
    // The terms for a photon passing this vertex, sharp or soft, to be met at an earlier one.
    private float sharpBehind;
    private float softBehind;
    // The term for a photon straight from a light passing the previous vertex.
    private float freshBehind;
    // About what share of the light from here on photons leave to this path.
    private float worth;

    VcmCameraPath(RenderContext context, Plan plan, GatherDisc disc, PhotonMap sharp, PhotonMap soft) {
        super(context, plan, disc, sharp, soft);
        techniques = new Techniques(sensor, plan, disc);
        source = new PhotonSource(lights, plan.aim());
        splats = plan.splats();
        hasPhotons = plan.photons() > 0;
    }

    @Override
    protected void trace() {
        pastBlunt = false;
        sharpBehind = 0;
        softBehind = 0;
        freshBehind = 0;
        while (advance()) {
            walker.shade();
            sharpHere = 0;
            softHere = 0;
            worth = 0;
            if (walker.bsdf.isRough()) {
                sampleLights();
                if (hasPhotons && !pastBlunt) {
                    meetPhotons();
                }
            }
            if (!bounce() || !walker.survives(ROULETTE_BELOW / (worth == 0 ? 1 : worth))) {
                return;
            }
            carryTerms(walker.scatter);
        }
    }

    private void meetPhotons() {
        softHere = techniques.merging(walker.point, true);
        gather(true);
        if (walker.depth == 1 && splats && sensor instanceof PerspectiveSensor camera) {
            sharpHere = techniques.splatting(
                    camera.pixelArea(walker.ray.origin, walker.point.position), walker.bsdf.backCosine());
        } else {
            sharpHere = techniques.merging(walker.point, false);
            gather(false);
        }
    }

    private void carryTerms(Scatter scatter) {
        float photonPdf = walker.bsdf.reverseProjectedPdf(scatter);
        boolean blunt = scatter.isBlunt(photonPdf);
        float perPdf = 1 / favour(scatter.projectedPdf());
        freshBehind = passing(photonPdf, blunt);
        softBehind = (passing(photonPdf, true) + (scatter.specular ? 0 : softHere)) * perPdf;
        sharpBehind = (freshBehind + (scatter.specular ? 0 : sharpHere)) * perPdf;
        pastBlunt |= blunt;
    }

    // The term for a photon that bounces here toward the camera, and is soft or sharp afterward.
    private float passing(float photonPdf, boolean soft) {
        return favour(photonPdf) * (soft ? softBehind : sharpBehind);
    }

    @Override
    protected Rgb share(Photon photon, Scatter scatter, Rgb dest) {
        float photonPdf = walker.bsdf.reverseProjectedPdf(scatter);
        boolean blunt = scatter.isBlunt(photonPdf);
        float others = Techniques.shorterPhotonPaths(photon.history, scatter.projectedPdf(), blunt)
                + passing(photonPdf, photon.soft || blunt);
        return dest.set(scatter.value).mul(Techniques.share(photon.soft ? softHere : sharpHere, others));
    }

    @Override
    protected float sampledWeight() {
        float sampling = favour(light.pdf / toLight.cosine);
        float hitting = lights.get(light.emitter).isSingular() ? 0 : favour(toLight.projectedPdf());
        float photons = 0;
        if (sharpBehind + softBehind > 0) {
            float photonPdf = walker.bsdf.reverseProjectedPdf(toLight);
            photons = emitting(walker.point.position) * passing(photonPdf, toLight.isBlunt(photonPdf));
        }
        worth = Floats.max(worth, Floats.max(Techniques.share(sampling + hitting, photons), LEAST_WORTH));
        return Techniques.share(sampling, hitting + photons);
    }

    @Override
    protected float hitWeight() {
        Scatter scatter = walker.scatter;
        float sampling = scatter.specular ? 0 : favour(lights.illuminationPdf(previous, light) / scatter.cosine);
        float photons = freshBehind == 0 ? 0 : emitting(previous) * freshBehind;
        return Techniques.share(favour(scatter.projectedPdf()), sampling + photons);
    }

    private float emitting(Vector3f point) {
        return techniques.emitting(source.rayDensity(light, point));
    }
}
