package dev.fluence.geometry;

import dev.fluence.math.Floats;
import org.joml.Vector3f;

/** What the box and triangle tests need of a ray, worked out once; and room for their results. */
final class PreparedRay {
    // Slabs are widened by more than rounding can narrow them, so no triangle is missed (Ize 2013).
    private static final float WIDEN = 1 + 8 * Floats.ROUNDOFF;

    float reach;
    /** Whatever ranks below this is out of reach. */
    int lowestRank;

    float originX;
    float originY;
    float originZ;
    float inverseX;
    float inverseY;
    float inverseZ;
    float wideInverseX;
    float wideInverseY;
    float wideInverseZ;
    // The rows of a node that hold the planes met first. The other row of each pair is this one XOR the width.
    int nearX;
    int nearY;
    int nearZ;

    // Triangles are tested in a sheared space (a, b, c), where the ray is the c axis (Woop, Benthin and Wald 2013).
    int rowA;
    int rowB;
    int rowC;
    float originA;
    float originB;
    float originC;
    float shearA;
    float shearB;
    float scaleC;

    /** Eight for each node on the stack, and eight for a packet. */
    final int[] ranks = new int[(Bvh.MAX_DEPTH + 1) * Bvh.WIDTH];
    // The stack: for each node that has children left to visit, where it is, and the rank of the next.
    final int[] waitingNodes = new int[Bvh.MAX_DEPTH];
    final int[] waitingRanks = new int[Bvh.MAX_DEPTH];

    final float[] distances = new float[Bvh.WIDTH];
    final float[] weights1 = new float[Bvh.WIDTH];
    final float[] weights2 = new float[Bvh.WIDTH];

    // Components by axis, with the first two repeated, so that the axes can be rotated without a branch.
    private final float[] origin = new float[5];
    private final float[] direction = new float[5];

    void set(Ray ray) {
        Vector3f d = ray.direction;
        shorten(ray.reach);
        originX = ray.origin.x;
        originY = ray.origin.y;
        originZ = ray.origin.z;
        inverseX = inverse(d.x);
        inverseY = inverse(d.y);
        inverseZ = inverse(d.z);
        wideInverseX = inverseX * WIDEN;
        wideInverseY = inverseY * WIDEN;
        wideInverseZ = inverseZ * WIDEN;
        nearX = Bvh.WIDTH * signBit(d.x);
        nearY = Bvh.WIDTH * (2 + signBit(d.y));
        nearZ = Bvh.WIDTH * (4 + signBit(d.z));

        int yOverX = signBit(Math.abs(d.x) - Math.abs(d.y));
        int zOverBoth = signBit(Math.abs(d.x) - Math.abs(d.z)) & signBit(Math.abs(d.y) - Math.abs(d.z));
        int major = Math.max(yOverX, 2 * zOverBoth);
        spread(ray.origin, origin);
        spread(d, direction);
        rowC = Bvh.WIDTH * major;
        rowA = Bvh.WIDTH * ((major + 1) % 3);
        rowB = Bvh.WIDTH * ((major + 2) % 3);
        originC = origin[major];
        originA = origin[major + 1];
        originB = origin[major + 2];
        scaleC = 1 / direction[major];
        shearA = direction[major + 1] * scaleC;
        shearB = direction[major + 2] * scaleC;
    }

    void shorten(float distance) {
        reach = distance;
        lowestRank = Rank.of(distance * WIDEN, 0);
    }

    private static void spread(Vector3f vector, float[] components) {
        components[0] = vector.x;
        components[1] = vector.y;
        components[2] = vector.z;
        components[3] = vector.x;
        components[4] = vector.y;
    }

    private static int signBit(float value) {
        return Float.floatToRawIntBits(value) >>> 31;
    }

    // Finite, so that a ray that lies in a box's face gives 0 and not NaN.
    private static float inverse(float component) {
        return 1 / (Math.abs(component) > 1e-30f ? component : Math.copySign(1e-30f, component));
    }
}
