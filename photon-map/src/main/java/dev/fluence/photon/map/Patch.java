package dev.fluence.photon.map;

import dev.fluence.geometry.Geometry;
import dev.fluence.geometry.Ray;
import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Basis;
import dev.fluence.math.Floats;
import dev.fluence.world.Walker;
import org.joml.Vector3f;

/**
 * The part of a surface that a gather may use: near the gather point, facing its way, and in sight of a spot just up
 * the camera's ray. Photons outside it would leak through walls. Its area, where a corner or an edge cuts it short, is
 * what keeps those from going dark.
 */
final class Patch {
    private static final float LEAST_ALIGNMENT = 0.7f;
    private static final float LIFT = 0.01f;
    private static final int MAX_PROBES = 8;

    private final Walker walker;
    private final SurfacePoint probed;
    private final Basis basis = new Basis();
    private final Ray ray = new Ray();
    private final Vector3f spot = new Vector3f();

    Patch(Walker walker, Geometry geometry) {
        this.walker = walker;
        this.probed = new SurfacePoint(geometry);
    }

    /** Returns whether a photon landed on a surface like this one, and on the side that its direction belongs to. */
    boolean isAligned(Photon photon) {
        Vector3f normal = walker.point.normal;
        return photon.normal.dot(normal) * Math.copySign(1f, photon.back.dot(normal)) > LEAST_ALIGNMENT;
    }

    /**
     * Returns a factor that corrects a gather, on average: zero if one of its photons, picked by contribution, is out
     * of sight; else the number of random points it takes to hit the patch, whose mean is one over the patch's share
     * of the kernel (Qin et al. 2015).
     */
    float correction(Photon witness, float radius) {
        SurfacePoint point = walker.point;
        point.offsetToward(walker.back, ray.origin).fma(Floats.min(radius, 0.5f * point.hit.distance), walker.back);
        float facing = Math.copySign(1f, witness.back.dot(point.normal) * walker.back.dot(point.normal));
        witness.position.fma(facing * (point.clearance + LIFT * radius), witness.normal, spot);
        if (walker.caster.isBlocked(ray.aimAt(spot))) {
            return 0;
        }
        basis.around(point.normal);
        int probes = 1;
        while (probes < MAX_PROBES && !probeHits(radius)) {
            probes++;
        }
        return probes;
    }

    private boolean probeHits(float radius) {
        Vector3f center = walker.point.position;
        // Distributed as the kernel, 1 - r^2.
        float distance = radius * Floats.sqrt(1 - Floats.sqrt(walker.sampler.next()));
        float turns = walker.sampler.next();
        spot.set(center)
                .fma(distance * Floats.cosTurns(turns), basis.tangent)
                .fma(distance * Floats.sinTurns(turns), basis.bitangent);
        ray.aimAt(spot).reach = 2;
        if (!walker.caster.intersect(ray, probed.hit)) {
            return false;
        }
        probed.locate();
        return Math.abs(probed.normal.dot(walker.point.normal)) > LEAST_ALIGNMENT
                && probed.position.distanceSquared(center) < Floats.square(radius + 4 * walker.point.clearance);
    }
}
