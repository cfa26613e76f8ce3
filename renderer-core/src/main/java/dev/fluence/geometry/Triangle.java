package dev.fluence.geometry;

import dev.fluence.math.Box;
import dev.fluence.scene.Mesh;
import org.joml.Vector3f;

/** One triangle of a mesh, unpacked into reusable vectors. */
public final class Triangle {
    public final Vector3f p0 = new Vector3f();
    public final Vector3f p1 = new Vector3f();
    public final Vector3f p2 = new Vector3f();
    /** The unit normal by winding order. Meaningless if the area is zero. */
    public final Vector3f normal = new Vector3f();

    public float area;
    private int vertex0;
    private int vertex1;
    private int vertex2;

    /** Sets the corners alone. */
    void loadCorners(Mesh mesh, int triangle) {
        int[] indices = mesh.indices();
        float[] positions = mesh.positions();
        vertex0 = indices[3 * triangle];
        vertex1 = indices[3 * triangle + 1];
        vertex2 = indices[3 * triangle + 2];
        p0.set(positions[3 * vertex0], positions[3 * vertex0 + 1], positions[3 * vertex0 + 2]);
        p1.set(positions[3 * vertex1], positions[3 * vertex1 + 1], positions[3 * vertex1 + 2]);
        p2.set(positions[3 * vertex2], positions[3 * vertex2 + 1], positions[3 * vertex2 + 2]);
    }

    public Triangle load(Mesh mesh, int triangle) {
        loadCorners(mesh, triangle);
        // Doubles, because the squared area of a very small or very large triangle does not fit a float.
        double ax = p1.x - p0.x;
        double ay = p1.y - p0.y;
        double az = p1.z - p0.z;
        double bx = p2.x - p0.x;
        double by = p2.y - p0.y;
        double bz = p2.z - p0.z;
        double x = ay * bz - az * by;
        double y = az * bx - ax * bz;
        double z = ax * by - ay * bx;
        double length = Math.sqrt(x * x + y * y + z * z);
        double scale = 1 / length;
        normal.set((float) (x * scale), (float) (y * scale), (float) (z * scale));
        area = (float) (0.5 * length);
        return this;
    }

    public Box addTo(Box box) {
        return box.include(p0).include(p1).include(p2);
    }

    /** Interpolates an attribute that has three numbers for each vertex. */
    Vector3f interpolate(float[] values, Vector3f weights, Vector3f dest) {
        return dest.set(blend(values, 0, weights), blend(values, 1, weights), blend(values, 2, weights));
    }

    /** Returns u (0) or v (1) at one of the three corners. */
    float uv(float[] uvs, int corner, int component) {
        if (uvs.length == 0) {
            return corner > component ? 1 : 0;
        }
        int vertex = corner == 0 ? vertex0 : corner == 1 ? vertex1 : vertex2;
        return uvs[2 * vertex + component];
    }

    private float blend(float[] values, int component, Vector3f weights) {
        return values[3 * vertex0 + component] * weights.x
                + values[3 * vertex1 + component] * weights.y
                + values[3 * vertex2 + component] * weights.z;
    }
}
