package dev.fluence.photon.plan;

import dev.fluence.photon.aim.UsefulRay;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one {@link Scout} found.
 *
 * @param skylight rays from its first matte surface to the sky, weighted by what they add to its pixel
 * @param cell the part of the picture that it started in, in a grid of {@link #GRID} by as many
 * @param radiance all its light, direct light included
 * @param pixelArea what a pixel covers at the first rough surface, or 0 if there was none
 * @param softPixels the area of the disc for soft photons there, in pixels
 * @param indirectView whether it saw a rough surface by way of glass, a mirror or a gloss
 */
record Report(
        List<Find> finds,
        List<UsefulRay> skylight,
        int cell,
        float radiance,
        float pixelArea,
        float softPixels,
        boolean indirectView) {
    static final int GRID = 8;

    /**
     * Light that reached the camera, and that a photon could have carried.
     *
     * @param ray its first leg, weighted by what it adds to its pixel
     * @param sight the ray that the scout took from its first blunt bounce, if that came earlier
     * @param spike what it adds when a camera path finds it unaided; far more than that weight, in a caustic
     * @param flux what is left of the photon at the camera, if it is aimed with a density of 1
     * @param soft whether the photon would be soft when it was gathered
     * @param penumbra about how many pixels the light's size blurs it by, on its way from its first bounce
     */
    record Find(UsefulRay ray, @Nullable UsefulRay sight, float spike, float flux, boolean soft, float penumbra) {}
}
