package dev.fluence.geometry;

import static dev.fluence.geometry.Bvh.WIDTH;

/** One lane at a time. It finds the same hits as {@link VectorLanes}, to the bit. */
final class ScalarLanes implements Lanes {
    @Override
    public int hitBoxes(float[] nodes, int at, PreparedRay ray) {
        int hits = 0;
        for (int lane = 0; lane < WIDTH; lane++) {
            int box = at + lane;
            int enterX = bits((nodes[box + ray.nearX] - ray.originX) * ray.inverseX);
            int enterY = bits((nodes[box + ray.nearY] - ray.originY) * ray.inverseY);
            int enterZ = bits((nodes[box + ray.nearZ] - ray.originZ) * ray.inverseZ);
            int leaveX = bits((nodes[box + (ray.nearX ^ WIDTH)] - ray.originX) * ray.inverseX);
            int leaveY = bits((nodes[box + (ray.nearY ^ WIDTH)] - ray.originY) * ray.inverseY);
            int leaveZ = bits((nodes[box + (ray.nearZ ^ WIDTH)] - ray.originZ) * ray.inverseZ);
            float enter = Float.intBitsToFloat(Math.max(Math.max(enterX, enterY), Math.max(enterZ, 0)));
            float leave = Float.intBitsToFloat(Math.min(Math.min(leaveX, leaveY), Math.min(leaveZ, bits(ray.reach))));
            ray.distances[lane] = enter;
            hits |= (enter <= leave * PreparedRay.WIDEN ? 1 : 0) << lane;
        }
        return hits;
    }

    @Override
    public int hitTriangles(float[] packets, int at, PreparedRay ray) {
        int hits = 0;
        for (int lane = 0; lane < WIDTH && !Float.isNaN(packets[at + lane]); lane++) {
            int p0 = at + lane;
            int p1 = p0 + 3 * WIDTH;
            int p2 = p0 + 6 * WIDTH;
            float c0 = packets[p0 + ray.rowC] - ray.originC;
            float c1 = packets[p1 + ray.rowC] - ray.originC;
            float c2 = packets[p2 + ray.rowC] - ray.originC;
            float a0 = packets[p0 + ray.rowA] - ray.originA - c0 * ray.shearA;
            float a1 = packets[p1 + ray.rowA] - ray.originA - c1 * ray.shearA;
            float a2 = packets[p2 + ray.rowA] - ray.originA - c2 * ray.shearA;
            float b0 = packets[p0 + ray.rowB] - ray.originB - c0 * ray.shearB;
            float b1 = packets[p1 + ray.rowB] - ray.originB - c1 * ray.shearB;
            float b2 = packets[p2 + ray.rowB] - ray.originB - c2 * ray.shearB;
            float edge0 = cross(a1, b1, a2, b2);
            float edge1 = cross(a2, b2, a0, b0);
            float edge2 = cross(a0, b0, a1, b1);
            if ((edge0 >= 0 && edge1 >= 0 && edge2 >= 0) || (edge0 <= 0 && edge1 <= 0 && edge2 <= 0)) {
                float scale = 1 / (edge0 + edge1 + edge2);
                float distance = (edge0 * c0 + edge1 * c1 + edge2 * c2) * scale * ray.scaleC;
                ray.distances[lane] = distance;
                ray.weights1[lane] = edge1 * scale;
                ray.weights2[lane] = edge2 * scale;
                hits |= (distance > 0 && distance < ray.reach ? 1 : 0) << lane;
            }
        }
        return hits;
    }

    // a1 b2 - b1 a2, by Kahan's method. On a sliver the products nearly cancel, and their rounding would move the hit
    // so far that a ray leaving the sliver hit it again. Doubles stand in for Math.fma, which some processors lack.
    private static float cross(float a1, float b1, float a2, float b2) {
        float rounded = b1 * a2;
        return (float) ((double) a1 * b2 - rounded) - (float) ((double) b1 * a2 - rounded);
    }

    // Floats of zero or more are ordered as their bits are, negative ones come before them, and integers need no
    // branch.
    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }
}
