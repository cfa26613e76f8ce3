package dev.fluence.photon.trace;

import dev.fluence.photon.plan.GatherDisc;
import java.util.OptionalInt;
import java.util.OptionalLong;
import dev.fluence.photon.map.PhotonMap;
import dev.fluence.photon.plan.Plan;
import dev.fluence.render.RenderContext;
/** What sets one photon integrator apart: how its two kinds of path behave, and how many of each it wants. */
public interface Method {
    /** Returns the number of floats in its photons. */
    int photonSize();

    /** Runs the pilot. {@code photons} is the user's count for a pass, if there is one. */
    Plan plan(RenderContext context, OptionalLong photons, OptionalInt neighbours);

    PhotonPath photonPath(RenderContext context, Plan plan, GatherDisc disc);

    GatheringPath cameraPath(RenderContext context, Plan plan, GatherDisc disc, PhotonMap map);
}
