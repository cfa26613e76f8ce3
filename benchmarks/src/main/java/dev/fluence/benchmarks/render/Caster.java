package dev.fluence.benchmarks.render;

import dev.fluence.scene.Mesh;
import java.io.IOException;

/** One side of the ray race, on one thread. */
interface Caster {
    /** Builds a hierarchy over the mesh, and keeps the rays: an origin and a direction for each. */
    void load(Mesh mesh, float[] rays) throws IOException;

    /**
     * Answers each ray with the distance to its nearest hit, or 0 if any will do, or infinity if there is none. Returns
     * the seconds of processor time that it took.
     */
    double cast(boolean anyWillDo, float[] answers) throws IOException;
}
