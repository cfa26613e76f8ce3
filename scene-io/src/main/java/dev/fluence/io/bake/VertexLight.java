package dev.fluence.io.bake;

import dev.fluence.io.mesh.Meshes;
import dev.fluence.scene.Mesh;
import java.util.function.BinaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** Measures the light at each vertex of a piece, just within the largest of its triangles. */
public final class VertexLight {
    private VertexLight() {}

    /** Takes a meter that turns points and normals into irradiances. */
    public static Shades bake(Piece piece, BinaryOperator<float[]> meter) {
        Mesh mesh = piece.mesh();
        int vertices = mesh.positions().length / 3;
        int[] corners = new int[vertices];
        double[] largest = new double[vertices];
        for (int corner = 0; corner < mesh.indices().length; corner++) {
            int vertex = mesh.indices()[corner];
            double area = Meshes.areaVector(mesh, corner / 3, new Vector3d()).length();
            if (area > largest[vertex]) {
                largest[vertex] = area;
                corners[vertex] = corner;
            }
        }
        Samples samples = new Samples(vertices, meter);
        for (int vertex = 0; vertex < vertices; vertex++) {
            samples.add(vertex, 1, piece, corners[vertex] / 3, new Vector3f().setComponent(corners[vertex] % 3, 1));
        }
        return samples.finish();
    }
}
