package dev.fluence.photon.trace;

import dev.fluence.camera.Sensor;
import dev.fluence.photon.map.PhotonMap;
import dev.fluence.photon.plan.Budget;
import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.plan.Plan;
import dev.fluence.photon.plan.Survey;
import dev.fluence.render.RenderContext;

/** What sets one photon integrator apart: how its two kinds of path behave, and how many of each it wants. */
public interface Method {
    /** Returns the number of floats in its photons. */
    int photonSize();

    /** Says how many photons it wants for a view. */
    Budget.Wish wish(Survey survey, Sensor sensor);

    PhotonPath photonPath(RenderContext context, Plan plan, GatherDisc disc);

    GatheringPath cameraPath(RenderContext context, Plan plan, GatherDisc disc, PhotonMap sharp, PhotonMap soft);
}
