package dev.fluence.photon.sppm;

import dev.fluence.camera.Sensor;
import dev.fluence.photon.map.Photon;
import dev.fluence.photon.map.PhotonMap;
import dev.fluence.photon.plan.Budget;
import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.plan.Plan;
import dev.fluence.photon.plan.Survey;
import dev.fluence.photon.trace.Batch;
import dev.fluence.photon.trace.GatheringPath;
import dev.fluence.photon.trace.Method;
import dev.fluence.photon.trace.PhotonPath;
import dev.fluence.render.RenderContext;

/**
 * Stochastic progressive photon mapping (Hachisuka and Jensen 2009). Direct light is sampled; all other light on a matte
 * surface comes from the photons there.
 */
public final class Sppm implements Method {
    @Override
    public int photonSize() {
        return Photon.PLAIN_SIZE;
    }

    @Override
    public Budget.Wish wish(Survey survey, Sensor sensor) {
        return Budget.Wish.forShares(survey.sharpShare(), survey.sharpShare(), survey.softShare());
    }

    @Override
    public PhotonPath photonPath(RenderContext context, Plan plan, GatherDisc disc) {
        return new PhotonPath(context, plan, photonSize()) {
            @Override
            protected void land(Batch batch) {
                if (walker.bsdf.isMatte() || SppmCameraPath.isBeyondCameraPaths(photon)) {
                    store(batch);
                }
            }
        };
    }

    @Override
    public GatheringPath cameraPath(
            RenderContext context, Plan plan, GatherDisc disc, PhotonMap sharp, PhotonMap soft) {
        return new SppmCameraPath(context, plan, disc, sharp, soft);
    }
}
