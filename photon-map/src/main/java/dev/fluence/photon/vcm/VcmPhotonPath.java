package dev.fluence.photon.vcm;

import dev.fluence.camera.PerspectiveSensor;
import dev.fluence.camera.Sighting;
import dev.fluence.geometry.Ray;
import dev.fluence.math.Rgb;
import dev.fluence.photon.map.Photon;
import dev.fluence.photon.plan.Plan;
import dev.fluence.photon.trace.Batch;
import dev.fluence.photon.trace.PhotonPath;
import dev.fluence.render.RenderContext;
import dev.fluence.shading.Scatter;
import org.jspecify.annotations.Nullable;

/** A photon that shows itself to the camera while it is sharp, and keeps the history that its weights need. */
final class VcmPhotonPath extends PhotonPath {
    private final PhotonWeights weights;
    private final @Nullable PerspectiveSensor sensor;
    private final Sighting sighting = new Sighting();
    private final Scatter toCamera = new Scatter();
    private final Ray shadow = new Ray();
    private final Rgb radiance = new Rgb();

    VcmPhotonPath(RenderContext context, Plan plan, Techniques techniques) {
        super(context, plan, Photon.WEIGHTED_SIZE);
        weights = new PhotonWeights(techniques, lights, source, walker);
        sensor = techniques.splatCamera();
    }

    @Override
    protected void land(Batch batch) {
        weights.arrived(photon);
        if (sensor != null && !photon.soft) {
            splat(sensor, batch);
        }
        store(batch);
    }

    @Override
    protected void bounced(float cameraPdf, boolean blunt) {
        weights.bounced(light, photon, cameraPdf, blunt);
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
            float weight = weights.ofSplat(photon, sighting, toCamera);
            radiance.set(photon.flux).mul(toCamera.value).mul(weight / (sighting.pixelArea * plan.photons()));
            batch.splats().add(sighting, radiance, photon.caustic);
        }
    }
}
