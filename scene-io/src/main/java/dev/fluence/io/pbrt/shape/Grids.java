package dev.fluence.io.pbrt.shape;

import dev.fluence.scene.Mesh;
import org.joml.Vector2d;
import org.joml.Vector3d;

/** Makes a mesh of parametric patches, each cut into a grid. A patch's front is where dp/du x dp/dv points. */
final class Grids {
    /** One point of a patch. Its {@code uv} arrives holding the patch's own coordinates. */
    record Vertex(Vector3d position, Vector3d normal, Vector2d uv) {}

    /** Fills in the point at (u, v), both from 0 to 1, of the patch with a given number. */
    @FunctionalInterface
    interface Evaluator {
        void evaluate(int patch, double u, double v, Vertex vertex);
    }

    private Grids() {}

    /** Returns the mesh, with each patch's triangles in one run, and with normals if {@code smooth}. */
    static Mesh mesh(int count, int columns, int rows, boolean smooth, Evaluator patches) {
        int vertices = Math.multiplyExact(count, (columns + 1) * (rows + 1));
        float[] positions = new float[3 * vertices];
        float[] normals = new float[3 * vertices];
        float[] uvs = new float[2 * vertices];
        int[] indices = new int[6 * count * columns * rows];
        Vertex vertex = new Vertex(new Vector3d(), new Vector3d(), new Vector2d());
        int next = 0;
        int corner = 0;
        for (int patch = 0; patch < count; patch++) {
            for (int row = 0; row <= rows; row++) {
                for (int column = 0; column <= columns; column++, next++) {
                    vertex.uv.set((double) column / columns, (double) row / rows);
                    patches.evaluate(patch, vertex.uv.x, vertex.uv.y, vertex);
                    double length = vertex.normal.length();
                    store(vertex.position, 1, positions, next);
                    store(vertex.normal, length > 0 ? 1 / length : 0, normals, next);
                    uvs[2 * next] = (float) vertex.uv.x;
                    uvs[2 * next + 1] = (float) vertex.uv.y;
                    if (row < rows && column < columns) {
                        int above = next + columns + 1;
                        int[] cell = {next, next + 1, above + 1, next, above + 1, above};
                        System.arraycopy(cell, 0, indices, corner, cell.length);
                        corner += cell.length;
                    }
                }
            }
        }
        Mesh mesh = Mesh.of(positions, indices).withUvs(uvs);
        return smooth ? mesh.withNormals(normals) : mesh;
    }

    /** Returns the {@code index}th triple of an array. */
    static Vector3d load(float[] triples, int index) {
        return new Vector3d(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
    }

    private static void store(Vector3d vector, double scale, float[] triples, int index) {
        for (int axis = 0; axis < 3; axis++) {
            triples[3 * index + axis] = (float) (scale * vector.get(axis));
        }
    }
}
