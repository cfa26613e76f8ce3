package dev.fluence.photon.vcm;

import java.util.Arrays;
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
/** Vertex connection and merging (Georgiev et al. 2012; Hachisuka et al. 2012). */
public final class Vcm implements Method {
    private static final int NEIGHBOURS = 16;

    @Override
    public int photonSize() {
        return Photon.WEIGHTED_SIZE;
    }

    @Override
    public Plan plan(RenderContext context, OptionalLong photons, OptionalInt neighbours) {
        Survey survey = Survey.of(context, Tune.f("easy", 0.1f));
        Budget budget = Budget.of(context, Tune.f("ratio", 2) * Math.sqrt(survey.hardShare()), photons);
        if (Tune.f("log", 0) > 0) {
            System.getLogger("x").log(System.Logger.Level.INFO, survey + " " + Arrays.toString(survey.aim().shares().cumulative()) + budget);
        }
        return new Plan(
                survey.aim(),
                budget.photons(),
                (long) (budget.photons() * Tune.f("merged", 1)),
                budget.samples(),
                neighbours.orElse(NEIGHBOURS),
                Tune.f("disc", 2),
                survey.leastPixelArea());
    }

    @Override
    public PhotonPath photonPath(RenderContext context, Plan plan, GatherDisc disc) {
        return new VcmPhotonPath(context, plan, new Techniques(context.sensor(), plan, disc));
    }

    @Override
    public GatheringPath cameraPath(RenderContext context, Plan plan, GatherDisc disc, PhotonMap map) {
        return new VcmCameraPath(context, plan, disc, map);
    }
}
