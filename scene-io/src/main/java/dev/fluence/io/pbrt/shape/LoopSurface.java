package dev.fluence.io.pbrt.shape;

import dev.fluence.scene.Mesh;
import org.joml.Vector3d;

/** Loop's subdivision surfaces ("Smooth Subdivision Surfaces Based on Triangles", 1987), with Warren's weights. */
public final class LoopSurface {
    private LoopSurface() {}

    /** Cuts each triangle in four, {@code levels} times, and moves the vertices onto the limit surface. */
    public static Mesh subdivide(Mesh control, int levels) {
        Mesh mesh = control;
        for (int level = 0; level < levels; level++) {
            mesh = refine(mesh);
        }
        float[] limit = new float[mesh.positions().length];
        relax(mesh.positions(), new Edges(mesh.indices()), true, limit);
        return Mesh.of(limit, mesh.indices()).withNormals(normals(limit, mesh.indices()));
    }

    private static Mesh refine(Mesh mesh) {
        float[] old = mesh.positions();
        int[] indices = mesh.indices();
        int vertices = old.length / 3;
        Edges edges = new Edges(indices);
        float[] positions = new float[old.length + 3 * edges.count()];
        relax(old, edges, false, positions);
        for (int edge = 0; edge < edges.count(); edge++) {
            float endWeight = edges.isBoundary(edge) ? 1 / 2f : 3 / 8f;
            add(old, edges.from(edge), endWeight, positions, vertices + edge);
            add(old, edges.to(edge), endWeight, positions, vertices + edge);
            if (!edges.isBoundary(edge)) {
                add(old, edges.across(edge, true), 1 / 8f, positions, vertices + edge);
                add(old, edges.across(edge, false), 1 / 8f, positions, vertices + edge);
            }
        }
        int[] children = new int[4 * indices.length];
        for (int i = 0; i < indices.length; i += 3) {
            int ab = vertices + edges.leaving(i);
            int bc = vertices + edges.leaving(i + 1);
            int ca = vertices + edges.leaving(i + 2);
            int[] four = {indices[i], ab, ca, ab, indices[i + 1], bc, ca, bc, indices[i + 2], ab, bc, ca};
            System.arraycopy(four, 0, children, 4 * i, four.length);
        }
        return Mesh.of(positions, children);
    }

    /** Moves each vertex toward its neighbours, by one step or all the way. A boundary heeds only the boundary. */
    private static void relax(float[] positions, Edges edges, boolean toLimit, float[] result) {
        int vertices = positions.length / 3;
        boolean[] onBoundary = new boolean[vertices];
        for (int edge = 0; edge < edges.count(); edge++) {
            onBoundary[edges.from(edge)] |= edges.isBoundary(edge);
            onBoundary[edges.to(edge)] |= edges.isBoundary(edge);
        }
        int[] valence = new int[vertices];
        float[] neighbourSum = new float[positions.length];
        for (int end = 0; end < 2 * edges.count(); end++) {
            int edge = end / 2;
            int vertex = end % 2 == 0 ? edges.from(edge) : edges.to(edge);
            if (onBoundary[vertex] == edges.isBoundary(edge)) {
                add(positions, edges.from(edge) + edges.to(edge) - vertex, 1, neighbourSum, vertex);
                valence[vertex]++;
            }
        }
        for (int vertex = 0; vertex < vertices; vertex++) {
            float share = valence[vertex] == 0 ? 0 : neighbourShare(valence[vertex], onBoundary[vertex], toLimit);
            add(positions, vertex, 1 - share, result, vertex);
            add(neighbourSum, vertex, share / Math.max(valence[vertex], 1), result, vertex);
        }
    }

    /** The weight of all a vertex's neighbours together. */
    private static float neighbourShare(int valence, boolean onBoundary, boolean toLimit) {
        if (onBoundary) {
            return toLimit ? 2 / 5f : 1 / 4f;
        }
        float step = valence == 3 ? 9 / 16f : 3 / 8f;
        return toLimit ? step / (step + 3 / 8f) : step;
    }

    /** Sums the faces round each vertex, by area. */
    private static float[] normals(float[] positions, int[] indices) {
        float[] normals = new float[positions.length];
        for (int i = 0; i < indices.length; i += 3) {
            Vector3d face = Triangles.doubleArea(positions, indices, i / 3);
            for (int corner = i; corner < i + 3; corner++) {
                for (int axis = 0; axis < 3; axis++) {
                    normals[3 * indices[corner] + axis] += (float) face.get(axis);
                }
            }
        }
        for (int i = 0; i < normals.length; i += 3) {
            double length = Vector3d.length(normals[i], normals[i + 1], normals[i + 2]);
            for (int axis = 0; axis < 3 && length > 0; axis++) {
                normals[i + axis] = (float) (normals[i + axis] / length);
            }
        }
        return normals;
    }

    private static void add(float[] source, int from, float weight, float[] target, int to) {
        for (int axis = 0; axis < 3; axis++) {
            target[3 * to + axis] += weight * source[3 * from + axis];
        }
    }
}
