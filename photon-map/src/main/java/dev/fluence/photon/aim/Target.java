package dev.fluence.photon.aim;

import dev.fluence.math.Basis;
import dev.fluence.math.Floats;
import dev.fluence.sampling.Warps;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A ball that photons are aimed at: round a glass object, a window, or just the part of the scene in view. */
public record Target(Vector3fc center, float radius) {
    /** Returns the squared distance between the centre and the line through a point in a unit direction. */
    float missSquared(Vector3fc point, Vector3fc direction) {
        float x = center.x() - point.x();
        float y = center.y() - point.y();
        float z = center.z() - point.z();
        return Floats.square(y * direction.z() - z * direction.y())
                + Floats.square(z * direction.x() - x * direction.z())
                + Floats.square(x * direction.y() - y * direction.x());
    }

    boolean isPierced(Vector3fc point, Vector3fc direction) {
        return missSquared(point, direction) <= radius * radius;
    }

    boolean isAhead(Vector3fc point, Vector3fc direction) {
        return (center.x() - point.x()) * direction.x()
                        + (center.y() - point.y()) * direction.y()
                        + (center.z() - point.z()) * direction.z()
                > 0;
    }

    boolean contains(Vector3fc point) {
        return center.distanceSquared(point) <= radius * radius;
    }

    /** Returns the height of the cone that it fills, from a point outside. */
    float coneHeight(Vector3fc point) {
        return Warps.coneHeight(radius * radius / center.distanceSquared(point));
    }

    /** Gives a uniform direction toward it, from a point outside. */
    Vector3f sampleCone(Vector3fc origin, float u, float v, Basis basis, Vector3f dest) {
        basis.around(center.sub(origin, dest).normalize());
        return basis.toWorld(Warps.cone(u, v, coneHeight(origin), dest), dest);
    }

    /** Returns the density per area of parallel rays spread evenly over it. */
    public float discPdf() {
        return 1 / (Floats.PI * radius * radius);
    }

    /**
     * Returns the density per solid angle of a ray from a local emitter that is aimed here. From inside there is
     * nothing to aim at, and the emitter shines as it would unaimed.
     */
    float conePdf(Vector3fc origin, Vector3fc direction, float unaimedPdf) {
        if (contains(origin)) {
            return unaimedPdf;
        }
        return isPierced(origin, direction) && isAhead(origin, direction) ? Warps.conePdf(coneHeight(origin)) : 0;
    }
}
