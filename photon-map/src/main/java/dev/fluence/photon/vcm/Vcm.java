package dev.fluence.photon.vcm;

import dev.fluence.camera.PerspectiveSensor;
import dev.fluence.camera.Sensor;
import dev.fluence.photon.map.Photon;
import dev.fluence.photon.map.PhotonMap;
import dev.fluence.photon.plan.Budget;
import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.plan.Plan;
import dev.fluence.photon.plan.Survey;
import dev.fluence.photon.trace.GatheringPath;
import dev.fluence.photon.trace.Method;
import dev.fluence.photon.trace.PhotonPath;
import dev.fluence.render.RenderContext;

/** Vertex connection and merging (Georgiev et al. 2012; Hachisuka et al. 2012). {@link Techniques} lists its parts. */
public final class Vcm implements Method {
    @Override
    public int photonSize() {
        return Photon.WEIGHTED_SIZE;
    }

    @Override
    public Budget.Wish wish(Survey survey, Sensor sensor) {
        boolean splats = sensor instanceof PerspectiveSensor && !survey.isSharpLightSmooth();
        double merged = splats ? survey.hiddenSharpShare() : survey.sharpShare();
        return Budget.Wish.forShares(survey.sharpShare(), merged, survey.helpedSoftShare());
    }

    @Override
    public PhotonPath photonPath(RenderContext context, Plan plan, GatherDisc disc) {
        return new VcmPhotonPath(context, plan, new Techniques(context.sensor(), plan, disc));
    }

    @Override
    public GatheringPath cameraPath(
            RenderContext context, Plan plan, GatherDisc disc, PhotonMap sharp, PhotonMap soft) {
        return new VcmCameraPath(context, plan, disc, sharp, soft);
    }
}
