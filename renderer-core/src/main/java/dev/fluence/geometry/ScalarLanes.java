package dev.fluence.geometry;

import static dev.fluence.geometry.Bvh.WIDTH;

/** One lane at a time. It finds the same hits as {@link VectorLanes}, to the bit. */
final class ScalarLanes implements Lanes {
    @Override
    public int hitBoxes(float[] nodes, int at, PreparedRay ray, int slot) {
        int best = Rank.MISS;
        for (int lane = 0; lane < WIDTH; lane++) {
            int box = at + lane;
            int enterX = bits((nodes[box + ray.nearX] - ray.originX) * ray.inverseX);
            int enterY = bits((nodes[box + ray.nearY] - ray.originY) * ray.inverseY);
            int enterZ = bits((nodes[box + ray.nearZ] - ray.originZ) * ray.inverseZ);
            int leaveX = bits((nodes[box + (ray.nearX ^ WIDTH)] - ray.originX) * ray.wideInverseX);
            int leaveY = bits((nodes[box + (ray.nearY ^ WIDTH)] - ray.originY) * ray.wideInverseY);
            int leaveZ = bits((nodes[box + (ray.nearZ ^ WIDTH)] - ray.originZ) * ray.wideInverseZ);
            float enter = Float.intBitsToFloat(Math.max(Math.max(enterX, enterY), Math.max(enterZ, 0)));
            float leave = Float.intBitsToFloat(Math.min(Math.min(leaveX, leaveY), leaveZ));
            int rank = Rank.of(enter, lane) | (bits(leave - enter) & Rank.SIGN);
            ray.ranks[slot + lane] = rank;
            best = Math.max(best, rank);
        }
        return best;
    }

    @Override
    public int hitTriangles(float[] packets, int at, PreparedRay ray, int slot) {
        int best = Rank.MISS;
        for (int lane = 0; lane < WIDTH; lane++) {
            int rank = Float.isNaN(packets[at + lane]) ? Rank.MISS : hitTriangle(packets, at + lane, ray, lane);
            ray.ranks[slot + lane] = rank;
            best = Math.max(best, rank);
        }
        return best;
    }

    @Override
    public int next(int[] ranks, int slot, int rank) {
        int best = Rank.MISS;
        for (int lane = 0; lane < WIDTH; lane++) {
            int other = ranks[slot + lane];
            best = Math.max(best, other | ((rank - 1 - other) & Rank.SIGN));
        }
        return best;
    }

    private static int hitTriangle(float[] packets, int p0, PreparedRay ray, int lane) {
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
        // Rounding keeps order, so these cheap differences are zero or have the right sign. Most triangles end here.
        float rough0 = a1 * b2 - b1 * a2;
        if ((bits(rough0 * (a2 * b0 - b2 * a0) + 0f) | bits(rough0 * (a0 * b1 - b0 * a1) + 0f)) < 0) {
            return Rank.MISS;
        }
        float edge0 = cross(a1, b1, a2, b2);
        float edge1 = cross(a2, b2, a0, b0);
        float edge2 = cross(a0, b0, a1, b1);
        float scale = 1 / (edge0 + edge1 + edge2);
        float distance = (edge0 * c0 + edge1 * c1 + edge2 * c2) * ray.scaleC * scale;
        // Adding zero turns -0 into 0, so that the sign bit means "outside".
        float weight0 = edge0 * scale + 0f;
        float weight1 = edge1 * scale + 0f;
        float weight2 = edge2 * scale + 0f;
        ray.distances[lane] = distance;
        ray.weights1[lane] = weight1;
        ray.weights2[lane] = weight2;
        return Rank.of(distance, lane) | ((bits(weight0) | bits(weight1) | bits(weight2) | bits(distance)) & Rank.SIGN);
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
