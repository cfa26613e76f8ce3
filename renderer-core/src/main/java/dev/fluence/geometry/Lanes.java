package dev.fluence.geometry;

/**
 * Tests a ray against eight things at once. A test writes eight {@linkplain Rank ranks} to {@code ray.ranks}, from
 * {@code slot} on, and returns the highest.
 */
interface Lanes {
    /** Ranks a node's boxes by where the ray enters them. */
    int hitBoxes(float[] nodes, int at, PreparedRay ray, int slot);

    /**
     * Ranks a packet's triangles, and leaves the distances and vertex weights in the ray. The test is watertight: two
     * triangles find exactly opposite signs for the edge they share, and zero counts as inside.
     */
    int hitTriangles(float[] packets, int at, PreparedRay ray, int slot);

    /** Returns the highest of eight ranks that is below {@code rank}, or a miss. */
    int next(int[] ranks, int slot, int rank);
}
