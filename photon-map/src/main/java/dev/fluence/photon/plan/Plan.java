package dev.fluence.photon.plan;

import dev.fluence.photon.aim.Aim;
/**
 * What every pass does, as the pilot has settled it.
 *
 * @param photons the paths traced from the lights in a pass
 * @param mergedPhotons how many of those paths, from the first, leave photons in the map
 * @param samples the paths traced through each pixel in a pass
 * @param neighbours the most photons that one gather takes
 * @param gatherPixels the area of the first pass's cut-off disc, in pixels
 * @param leastPixelArea the least area that a pixel is taken to cover, however near the camera a point is
 */
public record Plan(
        Aim aim, long photons, long mergedPhotons, int samples, int neighbours, float gatherPixels, float leastPixelArea) {
    // Noise and blur both vanish if this is between 0 and 1 (Knaus and Zwicker 2011).
    private static final double SHRINK_EXPONENT = 0.25;

    /** Returns the area of a pass's cut-off disc, in pixels. */
    public float gatherPixels(long pass) {
        return gatherPixels * (float) Math.pow(pass + 1.0, -SHRINK_EXPONENT);
    }
}
