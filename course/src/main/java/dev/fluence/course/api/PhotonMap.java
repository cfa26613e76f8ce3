package dev.fluence.course.api;

import java.util.List;

/** Photons where they landed. Their flux is not yet divided by the number emitted. */
public interface PhotonMap {
    /** Returns the number of photons that left the light, whether they landed or not. */
    long emitted();

    /** Returns the photons no further than {@code radius}, nearest first. */
    List<Photon> within(Vec point, double radius);

    /** Returns the {@code k} nearest photons, nearest first; fewer only if the map has no more. */
    List<Photon> nearest(Vec point, int k);
}
