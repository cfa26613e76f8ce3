package dev.fluence.photon.sppm;

import dev.fluence.photon.trace.Batch;
import dev.fluence.photon.plan.Budget;
import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.trace.GatheringPath;
import dev.fluence.photon.trace.Method;
import java.util.OptionalInt;
import java.util.OptionalLong;
import dev.fluence.photon.map.Photon;
import dev.fluence.photon.map.PhotonMap;
import dev.fluence.photon.trace.PhotonPath;
import dev.fluence.photon.plan.Plan;
import dev.fluence.render.RenderContext;
import dev.fluence.photon.plan.Survey;
import dev.fluence.photon.plan.Tune;
/**
 * Stochastic progressive photon mapping (Hachisuka and Jensen 2009). Direct light is sampled; all other light on a matte
 * surface comes from the photons there.
 */
public final class Sppm implements Method {
    private static final int NEIGHBOURS = 16;

    @Override
    public int photonSize() {
        return Photon.PLAIN_SIZE;
    }

    @Override
    public Plan plan(RenderContext context, OptionalLong photons, OptionalInt neighbours) {
        Survey survey = Survey.of(context, Tune.f("easy", 0.5f));
        Budget budget = Budget.of(context, Tune.f("ratio", 2) * Math.sqrt(survey.indirectShare()), photons);
        return new Plan(
                survey.aim(),
                budget.photons(),
                budget.photons(),
                budget.samples(),
                neighbours.orElse(NEIGHBOURS),
                Tune.f("disc", 8),
                survey.leastPixelArea());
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
    public GatheringPath cameraPath(RenderContext context, Plan plan, GatherDisc disc, PhotonMap map) {
        return new SppmCameraPath(context, plan, disc, map);
    }
}
