package dev.fluence.io.mesh;

import dev.fluence.scene.Mesh;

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

    /** Returns the rows of a table, {@code width} numbers each, in the given order. An empty table stays empty. */
    public static float[] gather(float[] table, int width, int[] rows) {
        float[] gathered = new float[table.length == 0 ? 0 : Math.multiplyExact(width, rows.length)];
        for (int i = 0; i < gathered.length; i++) {
            gathered[i] = table[rows[i / width] * width + i % width];
        }
        return gathered;
    }
}
