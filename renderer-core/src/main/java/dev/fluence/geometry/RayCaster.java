package dev.fluence.geometry;

import dev.fluence.math.Floats;
import dev.fluence.scene.CustomShape;
import dev.fluence.scene.Sphere;
import org.joml.Vector3f;

/** Finds what rays hit. Each thread has its own. */
public final class RayCaster {
    /** Decides whether a ray stops at a surface, or passes through a hole in it. */
    @FunctionalInterface
    public interface Cutouts {
        boolean stops(Hit hit, Ray ray);
    }

    private final Geometry geometry;
    private final Cutouts cutouts;
    private final Lanes lanes = Lanes.BEST;
    private final PreparedRay inWorld = new PreparedRay();
    private final PreparedRay inObject = new PreparedRay();
    private final Ray objectRay = new Ray();
    private final Hit candidate = new Hit();
    private final Hit found = new Hit();
    private final CustomShapes customShapes = new CustomShapes();
    // Each entry is a distance's bits above a link, so that entries sort by distance.
    private final long[] stack = new long[2 * Bvh.MAX_DEPTH * Bvh.WIDTH];
    private Ray worldRay = objectRay;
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
        worldRay = ray;
        candidate.instance = -1;
        inWorld.set(ray);
        return traverse(geometry.top(), ray, inWorld, 0, anyWillDo);
    }

    private boolean traverse(Bvh bvh, Ray ray, PreparedRay prepared, int bottom, boolean anyWillDo) {
        float[] nodes = bvh.nodes();
        boolean hit = false;
        int top = bottom;
        int link = bvh.root();
        while (true) {
            if (Bvh.kind(link) == Bvh.NODE) {
                int at = Bvh.index(link) * Bvh.NODE_SIZE;
                int hits = lanes.hitBoxes(nodes, at, prepared);
                if (Integer.bitCount(hits) == 1) {
                    link = Float.floatToRawIntBits(nodes[at + Bvh.LINKS + Integer.numberOfTrailingZeros(hits)]);
                    continue;
                }
                top = pushFarthestFirst(hits, nodes, at, prepared.distances, top);
            } else if (hitLeaf(bvh, link, ray, prepared, top, anyWillDo)) {
                if (anyWillDo) {
                    return true;
                }
                hit = true;
            }
            long limit = (long) Float.floatToRawIntBits(prepared.reach * PreparedRay.WIDEN) << 32;
            do {
                if (top == bottom) {
                    return hit;
                }
                top--;
            } while (stack[top] > limit);
            link = (int) stack[top];
        }
    }

    private int pushFarthestFirst(int hits, float[] nodes, int at, float[] distances, int base) {
        int top = base;
        for (int rest = hits; rest != 0; rest &= rest - 1) {
            int lane = Integer.numberOfTrailingZeros(rest);
            long entry = (long) Float.floatToRawIntBits(distances[lane]) << 32
                    | Float.floatToRawIntBits(nodes[at + Bvh.LINKS + lane]);
            int slot = top++;
            for (; slot > base && stack[slot - 1] < entry; slot--) {
                stack[slot] = stack[slot - 1];
            }
            stack[slot] = entry;
        }
        return top;
    }

    private boolean hitLeaf(Bvh bvh, int link, Ray ray, PreparedRay prepared, int top, boolean anyWillDo) {
        return switch (Bvh.kind(link)) {
            case Bvh.PACKET -> hitPacket(bvh.packets(), Bvh.index(link) * Bvh.PACKET_SIZE, prepared);
            case Bvh.SPHERE -> hitSphere(Bvh.index(link), ray, prepared);
            default -> hitInstance(Bvh.index(link), ray, top, anyWillDo);
        };
    }

    private boolean hitPacket(float[] packets, int at, PreparedRay prepared) {
        boolean hit = false;
        for (int hits = lanes.hitTriangles(packets, at, prepared); hits != 0; hits &= hits - 1) {
            int lane = Integer.numberOfTrailingZeros(hits);
            float weight1 = prepared.weights1[lane];
            float weight2 = prepared.weights2[lane];
            candidate.surface = Float.floatToRawIntBits(packets[at + Bvh.SURFACES + lane]);
            candidate.triangle = Float.floatToRawIntBits(packets[at + Bvh.TRIANGLES + lane]);
            candidate.coordinates.set(1 - weight1 - weight2, weight1, weight2);
            hit |= accept(prepared.distances[lane], prepared);
        }
        return hit;
    }

    // Measured from the ray's point nearest the centre, which keeps its digits at any distance (Haines et al. 2019).
    private boolean hitSphere(int surface, Ray ray, PreparedRay prepared) {
        if (!(geometry.surface(surface).shape() instanceof Sphere sphere)) {
            return hitCustom(surface, ray, prepared);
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
        if (accept(middle - halfChord, prepared)) {
            return true;
        }
        fromCenter.fma(2 * halfChord, ray.direction);
        return accept(middle + halfChord, prepared);
    }

    private boolean hitCustom(int surface, Ray ray, PreparedRay prepared) {
        CustomShape shape = (CustomShape) geometry.surface(surface).shape();
        candidate.surface = surface;
        candidate.distance = 0;
        while (customShapes.intersect(shape, ray, candidate.distance, prepared.reach, candidate)) {
            if (accept(candidate.distance, prepared)) {
                return true;
            }
        }
        return false;
    }

    private boolean hitInstance(int instance, Ray ray, int top, boolean anyWillDo) {
        Placement placement = geometry.placement(instance);
        placement.toObject(ray, objectRay);
        objectRay.reach = inWorld.reach;
        inObject.set(objectRay);
        candidate.instance = instance;
        boolean hit = traverse(placement.bvh(), objectRay, inObject, top, anyWillDo);
        candidate.instance = -1;
        inWorld.reach = inObject.reach;
        return hit;
    }

    private boolean accept(float distance, PreparedRay prepared) {
        candidate.distance = distance;
        if (!(distance > 0 && distance < prepared.reach) || !cutouts.stops(candidate, worldRay)) {
            return false;
        }
        found.set(candidate);
        prepared.reach = distance;
        return true;
    }
}
