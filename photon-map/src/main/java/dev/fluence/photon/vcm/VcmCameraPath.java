package dev.fluence.photon.vcm;

import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.trace.GatheringPath;
import dev.fluence.camera.PerspectiveSensor;
import dev.fluence.photon.map.Photon;
import dev.fluence.photon.map.PhotonMap;
import dev.fluence.photon.aim.PhotonSource;
import dev.fluence.photon.plan.Plan;
import dev.fluence.render.RenderContext;
import dev.fluence.math.Rgb;
import dev.fluence.shading.Scatter;
import dev.fluence.photon.plan.Tune;
import org.joml.Vector3f;
import static dev.fluence.photon.vcm.Techniques.favour;

/** A path tracer's path that also merges with photons, and leaves to photons what they find more easily. */
final class VcmCameraPath extends GatheringPath {
    private static final float ROULETTE_BELOW = Tune.f("crr", 0.25f);
    private final Techniques techniques;
    private final PhotonSource source;
    private final boolean hasPhotons;
    private final boolean merges;
    private int bluntBounces;
    private float here;
    private float longer;
    private float longerBehind;

    VcmCameraPath(RenderContext context, Plan plan, GatherDisc disc, PhotonMap map) {
        super(context, plan, disc, map);
        techniques = new Techniques(sensor, plan, disc);
        source = new PhotonSource(lights, plan.aim());
        hasPhotons = plan.photons() > 0;
        merges = plan.mergedPhotons() > 0;
    }

    @Override
    protected void trace() {
        bluntBounces = 0;
        longer = 0;
        longerBehind = 0;
        while (advance()) {
            walker.shade();
            if (walker.bsdf.isRough()) {
                sampleLights();
                meetPhotons();
            }
            if (!bounce() || !walker.survives(ROULETTE_BELOW)) {
                return;
            }
            Scatter scatter = walker.scatter;
            longerBehind = longer == 0 ? 0 : longer * favour(walker.bsdf.reverseProjectedPdf(scatter));
            longer = (longerBehind + (scatter.specular ? 0 : here)) / favour(scatter.projectedPdf());
            bluntBounces += scatter.isBlunt() ? 1 : 0;
        }
    }

    private void meetPhotons() {
        Vector3f position = walker.point.position;
        here = 0;
        if (hasPhotons && walker.depth == 1 && sensor instanceof PerspectiveSensor camera) {
            here = techniques.splatting(camera.pixelArea(walker.ray.origin, position), walker.bsdf.backCosine());
        } else if (merges && Techniques.widening(bluntBounces) > 0) {
            here = techniques.merging(position) * Techniques.widening(bluntBounces);
            gather(disc.area(position) * (bluntBounces == 0 ? 1 : Techniques.WIDE));
        }
    }

    @Override
    protected Rgb share(Photon photon, Scatter scatter, Rgb dest) {
        float shorter = Techniques.shorter(photon.history, scatter.projectedPdf(), bluntBounces);
        float others = shorter + longer * favour(walker.bsdf.reverseProjectedPdf(scatter));
        return dest.set(scatter.value).mul(Techniques.share(here, others));
    }

    @Override
    protected float sampledWeight() {
        float hitting = lights.get(light.emitter).isSingular() ? 0 : favour(toLight.projectedPdf());
        float photons = longer == 0 ? 0 : emitting(walker.point.position) * longer * favour(walker.bsdf.reverseProjectedPdf(toLight));
        return Techniques.share(favour(light.pdf / toLight.cosine), hitting + photons);
    }

    @Override
    protected float hitWeight() {
        Scatter scatter = walker.scatter;
        float sampling = scatter.specular ? 0 : favour(lights.illuminationPdf(previous, light) / scatter.cosine);
        float photons = longerBehind == 0 ? 0 : emitting(previous) * longerBehind;
        return Techniques.share(favour(scatter.projectedPdf()), sampling + photons);
    }

    private float emitting(Vector3f point) {
        return techniques.ofDensity(source.rayDensity(light, point));
    }
}
