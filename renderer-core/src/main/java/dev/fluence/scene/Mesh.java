package dev.fluence.scene;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3d;

/**
 * Triangles over shared vertices. The arrays are not copied, and must not change afterwards.
 *
 * <p>A triangle's front is the side its vertex normals point to or, with none, the side that
 * {@code (p1 - p0) x (p2 - p0)} points to. Triangles with no area are skipped when rendering.
 */
public final class Mesh implements Shape {
    private static final float[] ABSENT = {};

    private final float[] positions;
    private final int[] indices;
    private final float[] normals;
    private final float[] uvs;
    private final float[] colors;
    private final float[] lightmapUvs;

    private Mesh(float[] positions, int[] indices, float[] normals, float[] uvs, float[] colors, float[] lightmapUvs) {
        this.positions = positions;
        this.indices = indices;
        this.normals = normals;
        this.uvs = uvs;
        this.colors = colors;
        this.lightmapUvs = lightmapUvs;
    }

    /** Makes a mesh from x, y, z for each vertex and three vertex numbers for each triangle. */
    public static Mesh of(float[] positions, int[] indices) {
        Checks.require(positions.length % 3 == 0, "positions needs 3 numbers a vertex, but has " + positions.length);
        Checks.require(indices.length % 3 == 0, "indices needs 3 numbers a triangle, but has " + indices.length);
        Checks.finite(positions, "positions");
        int vertices = positions.length / 3;
        for (int i = 0; i < indices.length; i++) {
            if (indices[i] < 0 || indices[i] >= vertices) {
                throw new IllegalArgumentException(
                        "indices[" + i + "] is " + indices[i] + ", but there are " + vertices + " vertices");
            }
        }
        return new Mesh(positions, indices, ABSENT, ABSENT, ABSENT, ABSENT);
    }

    /** Copies a mesh from what remains in two buffers, whose positions stay as they are. */
    public static Mesh of(FloatBuffer positions, IntBuffer indices) {
        float[] positionArray = new float[positions.remaining()];
        int[] indexArray = new int[indices.remaining()];
        positions.get(positions.position(), positionArray);
        indices.get(indices.position(), indexArray);
        return of(positionArray, indexArray);
    }

    /** Returns this mesh with shading normals, of any length. Where they vanish, shading is flat. */
    public Mesh withNormals(float[] normals) {
        return new Mesh(positions, indices, perVertex(normals, 3, "normals"), uvs, colors, lightmapUvs);
    }

    /** Returns this mesh with texture coordinates. With none, each triangle has (0, 0), (1, 0), (1, 1). */
    public Mesh withUvs(float[] uvs) {
        return new Mesh(positions, indices, normals, perVertex(uvs, 2, "uvs"), colors, lightmapUvs);
    }

    /** Returns this mesh with a linear RGB colour for each vertex, for {@link Texture.VertexColor}. */
    public Mesh withColors(float[] colors) {
        return new Mesh(positions, indices, normals, uvs, perVertex(colors, 3, "colors"), lightmapUvs);
    }

    /** Returns this mesh with a second set of texture coordinates, for baked light. Rendering does not read them. */
    public Mesh withLightmapUvs(float[] lightmapUvs) {
        return new Mesh(positions, indices, normals, uvs, colors, perVertex(lightmapUvs, 2, "lightmapUvs"));
    }

    /** Returns this mesh moved by an affine transform. Its outside stays outside, in a mirror image too. */
    public Mesh transformed(Matrix4fc transform) {
        if (transform.equals(new Matrix4f(), 0)) {
            return this;
        }
        Matrix4d exact = new Matrix4d(transform);
        double determinant = exact.determinant3x3();
        float[] moved = transform(positions, exact);
        Checks.finite(moved, "transformed positions");
        Matrix4d forNormals = new Matrix4d(exact.normal(new Matrix3d()));
        float[] turned = determinant == 0 ? ABSENT : transform(normals, forNormals);
        return new Mesh(moved, determinant < 0 ? reversedIndices() : indices, turned, uvs, colors, lightmapUvs);
    }

    /** Returns this mesh with front and back exchanged. */
    public Mesh flipped() {
        return new Mesh(
                positions, reversedIndices(), transform(normals, new Matrix4d().scaling(-1)), uvs, colors, lightmapUvs);
    }

    public int triangleCount() {
        return indices.length / 3;
    }

    public float[] positions() {
        return positions;
    }

    public int[] indices() {
        return indices;
    }

    /** Returns the normals, or an empty array. */
    public float[] normals() {
        return normals;
    }

    /** Returns the texture coordinates, or an empty array. */
    public float[] uvs() {
        return uvs;
    }

    /** Returns the vertex colours, or an empty array. */
    public float[] colors() {
        return colors;
    }

    /** Returns the second set of texture coordinates, or an empty array. */
    public float[] lightmapUvs() {
        return lightmapUvs;
    }

    private float[] perVertex(float[] values, int each, String name) {
        int needed = positions.length / 3 * each;
        Checks.require(
                values.length == needed,
                name + " needs " + each + " numbers a vertex, " + needed + " in all, but has " + values.length);
        Checks.finite(values, name);
        return values;
    }

    private int[] reversedIndices() {
        int[] reversed = indices.clone();
        for (int i = 0; i < reversed.length; i += 3) {
            reversed[i + 1] = indices[i + 2];
            reversed[i + 2] = indices[i + 1];
        }
        return reversed;
    }

    private static float[] transform(float[] points, Matrix4d matrix) {
        float[] result = new float[points.length];
        Vector3d point = new Vector3d();
        for (int i = 0; i < points.length; i += 3) {
            matrix.transformPosition(point.set(points[i], points[i + 1], points[i + 2]));
            result[i] = (float) point.x;
            result[i + 1] = (float) point.y;
            result[i + 2] = (float) point.z;
        }
        return result;
    }
}
