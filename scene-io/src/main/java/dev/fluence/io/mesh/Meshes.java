package dev.fluence.io.mesh;

import dev.fluence.scene.Mesh;
import org.joml.Vector3d;

/** Ways to put meshes together from the arrays that files hold. */
public final class Meshes {
    private Meshes() {}

    /** Makes a mesh with whichever of the attributes are not empty. */
    public static Mesh of(float[] positions, int[] indices, float[] normals, float[] uvs, float[] colors) {
        Mesh mesh = Mesh.of(positions, indices);
        mesh = normals.length > 0 ? mesh.withNormals(normals) : mesh;
        mesh = uvs.length > 0 ? mesh.withUvs(uvs) : mesh;
        return colors.length > 0 ? mesh.withColors(colors) : mesh;
    }

    /** Makes a mesh of the given vertices of another, in that order, with all their attributes and new triangles. */
    public static Mesh select(Mesh mesh, int[] vertices, int[] indices) {
        Mesh selected = of(
                gather(mesh.positions(), 3, vertices),
                indices,
                gather(mesh.normals(), 3, vertices),
                gather(mesh.uvs(), 2, vertices),
                gather(mesh.colors(), 3, vertices));
        return mesh.lightmapUvs().length > 0
                ? selected.withLightmapUvs(gather(mesh.lightmapUvs(), 2, vertices))
                : selected;
    }

    /** Converts texture coordinates to or from glTF's, in which v runs down an image. */
    public static float[] flipV(float[] uvs) {
        float[] flipped = uvs.clone();
        for (int i = 1; i < uvs.length; i += 2) {
            flipped[i] = 1 - uvs[i];
        }
        return flipped;
    }

    /** Returns the area of a mesh's triangles. */
    public static double area(Mesh mesh) {
        Vector3d vector = new Vector3d();
        double sum = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            sum += areaVector(mesh, triangle, vector).length();
        }
        return sum;
    }

    /** Returns whether a mesh could be the skin of a solid: one shows as much front as back from every side. */
    public static boolean isClosed(Mesh mesh) {
        Vector3d vector = new Vector3d();
        Vector3d sum = new Vector3d();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            sum.add(areaVector(mesh, triangle, vector));
        }
        return sum.length() < 1e-3 * area(mesh);
    }

    /** Gives the vector that is normal to a triangle and as long as its area. */
    public static Vector3d areaVector(Mesh mesh, int triangle, Vector3d dest) {
        float[] p = mesh.positions();
        int a = 3 * mesh.indices()[3 * triangle];
        int b = 3 * mesh.indices()[3 * triangle + 1];
        int c = 3 * mesh.indices()[3 * triangle + 2];
        return dest.set(p[b] - p[a], p[b + 1] - p[a + 1], p[b + 2] - p[a + 2])
                .cross(p[c] - p[a], p[c + 1] - p[a + 1], p[c + 2] - p[a + 2])
                .mul(0.5);
    }

    /** Returns the rows of a table, {@code width} numbers each, in the given order. An empty table stays empty. */
    public static float[] gather(float[] table, int width, int[] rows) {
        float[] gathered = new float[table.length == 0 ? 0 : Math.multiplyExact(width, rows.length)];
        for (int i = 0; i < gathered.length; i++) {
            gathered[i] = table[rows[i / width] * width + i % width];
        }
        return gathered;
    }
}
