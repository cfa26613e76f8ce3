package dev.fluence.gi.estimate;

import dev.fluence.geometry.Ray;
import dev.fluence.geometry.RayCaster;
import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Basis;
import dev.fluence.math.Floats;
import dev.fluence.world.World;
import org.joml.Vector3f;

/**
 * Finds how much of an estimate's disc is really surface, by rays from a lookout above its centre. Without it, edges and
 * corners go dark and light leaks under walls. Each thread has its own.
 */
final class Footprint {
    /** The least cosine between the normals of one surface. */
    static final float LEAST_ALIGNMENT = 0.7f;

    private static final int RIM_PROBES = 5;
    private static final int PROBES = 32;
    private static final float RIM = 0.9f;
    private static final float GOLDEN_TURN = 0.381966f;
    private static final float LEAST_SHARE = 0.125f;
    // Probes meet a wall at a slant, so it is a little nearer than the nearest of them says.
    private static final float WALL_MARGIN = 0.8f;

    private final RayCaster caster;
    private final SurfacePoint probed;
    private final Kernel kernel;
    private final Basis basis = new Basis();
    private final Ray ray = new Ray();
    private final Vector3f center = new Vector3f();
    private final Vector3f spot = new Vector3f();
    private float radius;
    private float gap;
    private float wallDistance;

    Footprint(World world, Kernel kernel) {
        this.caster = world.newCaster();
        this.probed = new SurfacePoint(world.geometry());
        this.kernel = kernel;
    }

    /** Returns the share of the kernel that lies on the surface. */
    float measure(Vector3f position, Vector3f normal, float discRadius) {
        center.set(position);
        basis.around(normal);
        radius = discRadius;
        gap = 0.01f * radius + 8 * Floats.ROUNDOFF * position.absolute(spot).dot(normal.absolute(ray.direction));
        wallDistance = Floats.INFINITY;
        climb();
        int rimHits = 0;
        while (rimHits < RIM_PROBES && probe(RIM, (float) rimHits / RIM_PROBES)) {
            rimHits++;
        }
        if (rimHits == RIM_PROBES) {
            return 1;
        }
        float found = 0;
        float total = 0;
        for (int i = 0; i < PROBES; i++) {
            // Vogel's spiral: each probe stands for an equal area.
            float squared = (i + 0.5f) / PROBES;
            float weight = kernel.weight(squared);
            total += weight;
            found += probe(Floats.sqrt(squared), i * GOLDEN_TURN) ? weight : 0;
        }
        // Where next to nothing is found, the point is on something far smaller than the disc, or on nothing.
        return found == 0 ? 1 : Floats.max(found / total, LEAST_SHARE);
    }

    /** Returns whether a wall crosses the disc last measured. */
    boolean isWalled() {
        return wallDistance < Floats.INFINITY;
    }

    /** Returns the radius within which no wall crosses it. */
    float clearRadius() {
        return Floats.min(WALL_MARGIN * wallDistance, radius);
    }

    /** Returns whether the lookout sees a point of the surface. */
    boolean sees(Vector3f point) {
        return !caster.isBlocked(ray.aimAt(point.fma(gap, basis.normal, spot)));
    }

    // Goes one radius up, or half way to a ceiling that is lower.
    private void climb() {
        center.fma(gap, basis.normal, ray.origin);
        ray.direction.set(basis.normal);
        ray.reach = 2 * radius;
        ray.origin.fma(caster.intersect(ray, probed.hit) ? 0.5f * probed.hit.distance : radius, basis.normal);
    }

    private boolean probe(float distance, float turns) {
        spot.set(center)
                .fma(radius * distance * Floats.cosTurns(turns), basis.tangent)
                .fma(radius * distance * Floats.sinTurns(turns), basis.bitangent);
        ray.aimAt(spot).reach = 2;
        if (!caster.intersect(ray, probed.hit)) {
            return false;
        }
        probed.locate();
        if (Math.abs(probed.normal.dot(basis.normal)) > LEAST_ALIGNMENT) {
            return probed.position.distanceSquared(center) < Floats.square(1.1f * radius + gap);
        }
        if (probed.hit.distance < 1) {
            wallDistance = Floats.min(wallDistance, radius * distance * probed.hit.distance);
        }
        return false;
    }
}
