package dev.fluence.course.api;

import java.util.List;

/** The assignment {@code estimate}. */
public interface Estimating {
    /** A point on a matte surface, whose unit normal is on the camera's side. */
    record Patch(Vec position, Vec normal, Rgb albedo) {}

    /** What a progressive estimate remembers: its radius, the photons that it counts, and their reflected flux. */
    record Disc(double radius, double count, Rgb flux) {}

    /** Returns the sum of flux times BRDF over those photons that arrive on the camera's side. */
    Rgb reflected(Patch patch, List<Photon> photons);

    /** Returns the radiance from the photons within a radius. */
    Rgb fixedRadius(PhotonMap map, Patch patch, double radius);

    /** Returns the radiance from the {@code k} nearest photons, or black if the map has fewer. */
    Rgb nearest(PhotonMap map, Patch patch, int k);

    /** Returns the disc after a pass that found {@code found} photons in it, which reflect {@code flux}. */
    Disc shrink(Disc disc, int found, Rgb flux, double alpha);

    /** Returns the radiance from all the passes, with a disc that starts at {@code radius} and shrinks. */
    Rgb progressive(List<PhotonMap> passes, Patch patch, double radius, double alpha);
}
