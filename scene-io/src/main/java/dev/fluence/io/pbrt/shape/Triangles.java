package dev.fluence.io.pbrt.shape;

import dev.fluence.scene.Mesh;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Measures and cuts out runs of a mesh's triangles. */
public final class Triangles {
    private Triangles() {}

    /** Returns the area of {@code count} triangles, from the one numbered {@code first}. */
    public static double area(Mesh mesh, int first, int count) {
        double sum = 0;
        for (int triangle = first; triangle < first + count; triangle++) {
            sum += doubleArea(mesh.positions(), mesh.indices(), triangle).length();
        }
        return sum / 2;
    }

    /** Returns {@code count} triangles as a mesh of their own. */
    public static Mesh slice(Mesh mesh, int first, int count) {
        int[] corners = Arrays.copyOfRange(mesh.indices(), 3 * first, 3 * (first + count));
        Mesh slice = Mesh.of(
                gather(mesh.positions(), 3, corners),
                IntStream.range(0, corners.length).toArray());
        if (mesh.normals().length > 0) {
            slice = slice.withNormals(gather(mesh.normals(), 3, corners));
        }
        return mesh.uvs().length > 0 ? slice.withUvs(gather(mesh.uvs(), 2, corners)) : slice;
    }

    /** Returns the normal of a triangle whose length is twice the area. */
    static Vector3d doubleArea(float[] positions, int[] indices, int triangle) {
        Vector3d origin = Grids.load(positions, indices[3 * triangle]);
        return Grids.load(positions, indices[3 * triangle + 1])
                .sub(origin)
                .cross(Grids.load(positions, indices[3 * triangle + 2]).sub(origin));
    }

    private static float[] gather(float[] values, int each, int[] vertices) {
        float[] gathered = new float[each * vertices.length];
        for (int i = 0; i < vertices.length; i++) {
            System.arraycopy(values, each * vertices[i], gathered, each * i, each);
        }
        return gathered;
    }
}
