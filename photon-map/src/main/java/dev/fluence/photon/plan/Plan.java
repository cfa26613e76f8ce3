package dev.fluence.photon.plan;

import dev.fluence.path.SampleCounts;
import dev.fluence.photon.aim.Aim;
import dev.fluence.photon.aim.Portals;

/**
 * What every pass does, as the pilot has settled it.
 *
 * @param photons the paths traced from the lights in a pass
 * @param samples the paths traced through each pixel in a pass
 * @param splats whether sharp photons in view should go straight to the camera, or are smooth enough to gather
 * @param sharp for photons that can still draw a fine pattern, such as a caustic
 * @param soft for photons that have taken a blunt bounce, whose light is smooth enough for a wide disc
 * @param leastPixelArea the least area that a pixel is taken to cover, however near the camera a point is
 */
public record Plan(
        Aim aim,
        Portals portals,
        long photons,
        SampleCounts samples,
        boolean splats,
        Merging sharp,
        Merging soft,
        float leastPixelArea) {
    public Merging merging(boolean isSoft) {
        return isSoft ? soft : sharp;
    }
}
