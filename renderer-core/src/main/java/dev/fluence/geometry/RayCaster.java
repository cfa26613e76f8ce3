package dev.fluence.geometry;

import dev.fluence.math.Floats;
import dev.fluence.scene.CustomShape;
import dev.fluence.scene.Sphere;
import org.joml.Vector3f;

/**
 * Finds what rays hit. Each thread has its own. The world's ray is passed down and not kept in a field, because storing
 * a reference writes to the collector's card table, whose cache lines the threads share.
 */
public final class RayCaster {
    /** Decides whether a ray stops at a surface, or passes through a hole in it. */
    @FunctionalInterface
    public interface Cutouts {
        boolean stops(Hit hit, Ray ray);
    }

    private final Geometry geometry;
    private final Cutouts cutouts;
    private final PreparedRay inWorld = new PreparedRay();
    private final PreparedRay inObject = new PreparedRay();
    private final Ray objectRay = new Ray();
    private final Hit candidate = new Hit();
    private final Hit found = new Hit();
    private final CustomShapes customShapes = new CustomShapes();
    private long rays;

    public RayCaster(Geometry geometry, Cutouts cutouts) {
        this.geometry = geometry;
        this.cutouts = cutouts;
    }

    /** Finds the nearest hit, if there is one. */
    public boolean intersect(Ray ray, Hit dest) {
        if (!cast(ray, false)) {
            return false;
        }
        dest.set(found);
        return true;
    }

    /** Returns whether the ray hits anything. */
    public boolean isBlocked(Ray ray) {
        return cast(ray, true);
    }

    /** Returns how many rays were cast since the last call. */
    public long takeRayCount() {
        long count = rays;
        rays = 0;
        return count;
    }

    private boolean cast(Ray ray, boolean anyWillDo) {
        rays++;
        // A NaN would pass the test of every box.
        if (!Float.isFinite(ray.origin.dot(ray.direction))) {
            return false;
        }
        candidate.instance = -1;
        inWorld.set(ray);
        return traverse(geometry.top(), ray, inWorld, anyWillDo);
    }

    // Children are visited nearest first, but never sorted: a sort's branches are too hard to predict.
    private boolean traverse(Bvh bvh, Ray ray, PreparedRay prepared, boolean anyWillDo) {
        float[] nodes = bvh.nodes();
        boolean hit = false;
        int top = 0;
        int link = bvh.root();
        while (true) {
            int at = Bvh.index(link) * Bvh.NODE_SIZE;
            int rank = Rank.MISS;
            if (Bvh.kind(link) == Bvh.NODE) {
                rank = FastestLanes.now().hitBoxes(nodes, at, prepared, top * Bvh.WIDTH);
            } else if (hitLeaf(bvh, link, ray, prepared, top * Bvh.WIDTH, anyWillDo)) {
                if (anyWillDo) {
                    return true;
                }
                hit = true;
            }
            while (rank < prepared.lowestRank) {
                if (--top < 0) {
                    return hit;
                }
                at = prepared.waitingNodes[top];
                rank = prepared.waitingRanks[top];
            }
            link = Float.floatToRawIntBits(nodes[at + Bvh.LINKS + Rank.lane(rank)]);
            int next = FastestLanes.now().next(prepared.ranks, top * Bvh.WIDTH, rank);
            prepared.waitingNodes[top] = at;
            prepared.waitingRanks[top] = next;
            // The entry stays on the stack unless it is a miss.
            top += ~next >>> 31;
        }
    }

    private boolean hitLeaf(Bvh bvh, int link, Ray ray, PreparedRay prepared, int slot, boolean anyWillDo) {
        if (Bvh.kind(link) == Bvh.PACKET) {
            return hitPacket(bvh.packets(), Bvh.index(link) * Bvh.PACKET_SIZE, ray, prepared, slot);
        }
        return Bvh.kind(link) == Bvh.SPHERE
                ? hitSphere(Bvh.index(link), ray, prepared)
                : hitInstance(Bvh.index(link), ray, anyWillDo);
    }

    private boolean hitPacket(float[] packets, int at, Ray ray, PreparedRay prepared, int slot) {
        boolean hit = false;
        int rank = FastestLanes.now().hitTriangles(packets, at, prepared, slot);
        for (; rank >= prepared.lowestRank; rank = FastestLanes.now().next(prepared.ranks, slot, rank)) {
            int lane = Rank.lane(rank);
            float weight1 = prepared.weights1[lane];
            float weight2 = prepared.weights2[lane];
            candidate.surface = Float.floatToRawIntBits(packets[at + Bvh.SURFACES + lane]);
            candidate.triangle = Float.floatToRawIntBits(packets[at + Bvh.TRIANGLES + lane]);
            candidate.coordinates.set(1 - weight1 - weight2, weight1, weight2);
            hit |= accept(prepared.distances[lane], ray, prepared);
        }
        return hit;
    }

    // Measured from the ray's point nearest the centre, which keeps its digits at any distance (Haines et al. 2019).
    private boolean hitSphere(int surface, Ray worldRay, PreparedRay prepared) {
        Ray ray = prepared == inWorld ? worldRay : objectRay;
        if (!(geometry.surface(surface).shape() instanceof Sphere sphere)) {
            return hitCustom(surface, ray, worldRay, prepared);
        }
        Vector3f fromCenter = ray.origin.sub(sphere.center(), candidate.coordinates);
        float perLengthSquared = 1 / ray.direction.lengthSquared();
        float middle = -fromCenter.dot(ray.direction) * perLengthSquared;
        float gap = Floats.square(sphere.radius())
                - fromCenter.fma(middle, ray.direction).lengthSquared();
        if (!(gap > 0)) {
            return false;
        }
        float halfChord = Floats.sqrt(gap * perLengthSquared);
        candidate.surface = surface;
        candidate.triangle = 0;
        fromCenter.fma(-halfChord, ray.direction);
        if (accept(middle - halfChord, worldRay, prepared)) {
            return true;
        }
        fromCenter.fma(2 * halfChord, ray.direction);
        return accept(middle + halfChord, worldRay, prepared);
    }

    private boolean hitCustom(int surface, Ray ray, Ray worldRay, PreparedRay prepared) {
        CustomShape shape = (CustomShape) geometry.surface(surface).shape();
        candidate.surface = surface;
        candidate.distance = 0;
        while (customShapes.intersect(shape, ray, candidate.distance, prepared.reach, candidate)) {
            if (accept(candidate.distance, worldRay, prepared)) {
                return true;
            }
        }
        return false;
    }

    private boolean hitInstance(int instance, Ray ray, boolean anyWillDo) {
        Placement placement = geometry.placement(instance);
        placement.toObject(ray, objectRay);
        objectRay.reach = inWorld.reach;
        inObject.set(objectRay);
        candidate.instance = instance;
        boolean hit = traverse(placement.bvh(), ray, inObject, anyWillDo);
        candidate.instance = -1;
        inWorld.shorten(inObject.reach);
        return hit;
    }

    private boolean accept(float distance, Ray ray, PreparedRay prepared) {
        candidate.distance = distance;
        if (!(distance > 0 && distance < prepared.reach) || !cutouts.stops(candidate, ray)) {
            return false;
        }
        found.set(candidate);
        prepared.shorten(distance);
        return true;
    }
}
