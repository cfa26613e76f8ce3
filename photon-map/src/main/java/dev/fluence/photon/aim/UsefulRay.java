package dev.fluence.photon.aim;

import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * A ray from a light whose photon would have mattered to the picture; or one by which a camera path found light.
 *
 * @param origin where it leaves a local emitter; null for a far one
 * @param landing the first surface point that it meets
 * @param unaimedPdf the density with which an unaimed photon from that origin, or in that direction, takes it
 * @param weight how much it matters
 */
public record UsefulRay(
        int emitter,
        @Nullable Vector3fc origin,
        Vector3fc direction,
        Vector3fc landing,
        float unaimedPdf,
        float weight) {
    /** Returns this ray with its weight scaled. */
    public UsefulRay times(float factor) {
        return new UsefulRay(emitter, origin, direction, landing, unaimedPdf, weight * factor);
    }

    /** Returns the density with which a photon aimed at a target takes this ray. */
    float pdf(Target target) {
        if (origin != null) {
            return target.conePdf(origin, direction, unaimedPdf);
        }
        return target.isPierced(landing, direction) ? target.discPdf() : 0;
    }
}
