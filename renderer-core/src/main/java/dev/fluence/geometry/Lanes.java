package dev.fluence.geometry;

/** Tests a ray against eight things at once. Results are a bit for each lane that was hit. */
interface Lanes {
    /** The vector version where the JVM offers it and the processor suits it, else the scalar one. */
    Lanes BEST = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent() && VectorLanes.isFast()
            ? new VectorLanes()
            : new ScalarLanes();

    /** Tests a node's boxes, and leaves the distances of entry in the ray. */
    int hitBoxes(float[] nodes, int at, PreparedRay ray);

    /**
     * Tests a packet's triangles, and leaves the distances and vertex weights in the ray. The test is watertight: two
     * triangles find exactly opposite signs for the edge they share, and zero counts as inside.
     */
    int hitTriangles(float[] packets, int at, PreparedRay ray);
}
