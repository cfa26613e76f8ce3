package dev.fluence.photon.vcm;

import static dev.fluence.photon.vcm.Techniques.favour;

import dev.fluence.camera.PerspectiveSensor;
import dev.fluence.camera.Sighting;
import dev.fluence.geometry.Ray;
import dev.fluence.math.Rgb;
import dev.fluence.photon.map.History;
import dev.fluence.photon.map.Photon;
import dev.fluence.photon.plan.Plan;
import dev.fluence.photon.trace.Batch;
import dev.fluence.photon.trace.PhotonPath;
import dev.fluence.render.RenderContext;
import dev.fluence.shading.Scatter;
import org.jspecify.annotations.Nullable;

/** A photon that shows itself to the camera while it is sharp, and keeps the history that its weights need. */
final class VcmPhotonPath extends PhotonPath {
    private final Techniques techniques;
    private final @Nullable PerspectiveSensor sensor;
    private final Sighting sighting = new Sighting();
    private final Scatter toCamera = new Scatter();
    private final Ray shadow = new Ray();
    private final Rgb radiance = new Rgb();

    VcmPhotonPath(RenderContext context, Plan plan, Techniques techniques) {
        super(context, plan, Photon.WEIGHTED_SIZE);
        this.techniques = techniques;
        sensor = plan.splats() && context.sensor() instanceof PerspectiveSensor perspective ? perspective : null;
    }

    @Override
    protected void land(Batch batch) {
        if (sensor != null && !photon.soft) {
            splat(sensor, batch);
        }
        store(batch);
    }

    @Override
    protected void bounced(float cameraPdf, boolean blunt) {
        History history = photon.history;
        Scatter scatter = walker.scatter;
        float perPdf = 1 / favour(scatter.projectedPdf());
        float carry = favour(cameraPdf) * perPdf;
        if (walker.depth == 1) {
            light.distance = walker.point.hit.distance;
            float hitting = photon.fromSingular ? 0 : carry;
            float sampling = scatter.specular
                    ? 0
                    : favour(lights.illuminationPdf(walker.point.position, light) / walker.bsdf.backCosine());
            history.unmerged = (hitting + sampling * perPdf) / techniques.emitting(source.emittedDensity(light));
            history.merged = 0;
        } else {
            float here = scatter.specular ? 0 : techniques.merging(walker.point, photon.soft);
            history.unmerged *= carry;
            history.merged = (blunt ? 0 : history.merged * carry) + here * perPdf;
        }
    }

    private void splat(PerspectiveSensor camera, Batch batch) {
        float lensU = camera.hasLens() ? walker.sampler.next() : 0;
        float lensV = camera.hasLens() ? walker.sampler.next() : 0;
        if (!camera.sight(walker.point.position, lensU, lensV, sighting)
                || !walker.bsdf.evaluate(sighting.direction, toCamera)) {
            return;
        }
        walker.point.offsetToward(sighting.direction, shadow.origin);
        if (!walker.caster.isBlocked(shadow.aimAt(sighting.lensPoint))) {
            float cameraPdf = walker.bsdf.reverseProjectedPdf(toCamera);
            float others = Techniques.shorterPhotonPaths(photon.history, cameraPdf, toCamera.isBlunt(cameraPdf));
            float weight = Techniques.share(techniques.splatting(sighting.pixelArea, toCamera.cosine), others);
            radiance.set(photon.flux).mul(toCamera.value).mul(weight / (sighting.pixelArea * plan.photons()));
            batch.splats().add(sighting, radiance, photon.caustic);
        }
    }
}
