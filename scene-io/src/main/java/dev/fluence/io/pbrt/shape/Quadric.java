package dev.fluence.io.pbrt.shape;

import dev.fluence.scene.Mesh;
import java.util.function.DoubleFunction;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A surface swept by turning a curve round the z axis: u goes round, and v along the curve.
 *
 * @param curve gives the point at v, from 0 to 1
 * @param rowsPerTurn how many rows of triangles the curve needs for each column of a full turn; 0 if it is straight
 */
public record Quadric(DoubleFunction<Vector3d> curve, double rowsPerTurn) {
    private static final double STEP = 1e-5;

    public static Quadric sphere(double radius, double zMin, double zMax) {
        double from = Math.asin(Math.max(-1, Math.min(Math.min(zMin, zMax) / radius, 1)));
        double to = Math.asin(Math.max(-1, Math.min(Math.max(zMin, zMax) / radius, 1)));
        return new Quadric(
                v -> {
                    double height = Math.sin(from + v * (to - from));
                    return new Vector3d(Math.sqrt(1 - height * height), 0, height).mul(radius);
                },
                (to - from) / (2 * Math.PI));
    }

    public static Quadric disk(double radius, double innerRadius, double height) {
        return line(new Vector3d(radius, 0, height), new Vector3d(innerRadius, 0, height), 0);
    }

    public static Quadric cylinder(double radius, double zMin, double zMax) {
        return line(new Vector3d(radius, 0, Math.min(zMin, zMax)), new Vector3d(radius, 0, Math.max(zMin, zMax)), 0);
    }

    public static Quadric cone(double radius, double height) {
        // Toward the tip the normals turn faster than two long triangles can follow.
        return line(new Vector3d(radius, 0, 0), new Vector3d(0, 0, height), 0.125);
    }

    public static Quadric paraboloid(double radius, double zMin, double zMax) {
        double from = Math.min(zMin, zMax);
        double to = Math.max(zMin, zMax);
        return new Quadric(
                v -> {
                    double z = from + v * (to - from);
                    return new Vector3d(radius * Math.sqrt(Math.max(z / to, 0)), 0, z);
                },
                1);
    }

    public static Quadric hyperboloid(Vector3dc first, Vector3dc second) {
        return second.z() == 0 ? line(second, first, 0.5) : line(first, second, 0.5);
    }

    /**
     * Returns the surface as triangles with the true normals.
     *
     * @param degrees how far the curve turns
     * @param columnsPerTurn how finely a full turn is cut
     */
    public Mesh mesh(double degrees, int columnsPerTurn) {
        double turns = Math.max(0, Math.min(degrees / 360, 1));
        int columns = (int) Math.max(1, Math.ceil(turns * columnsPerTurn));
        int rows = (int) Math.max(1, Math.ceil(rowsPerTurn * columnsPerTurn));
        return Grids.mesh(1, columns, rows, true, (patch, u, v, vertex) -> {
            // A full turn ends on the very points where it began, so no ray slips through the seam.
            double angle = 2 * Math.PI * (u * turns % 1);
            vertex.position().set(curve.apply(v)).rotateZ(angle);
            vertex.normal().set(normal(v)).rotateZ(angle);
        });
    }

    private Vector3d normal(double v) {
        Vector3d before = curve.apply(Math.max(v - STEP, 0));
        Vector3d after = curve.apply(Math.min(v + STEP, 1));
        Vector3d round = new Vector3d(-before.y - after.y, before.x + after.x, 0);
        return round.cross(after.sub(before));
    }

    private static Quadric line(Vector3dc from, Vector3dc to, double rowsPerTurn) {
        return new Quadric(v -> new Vector3d(from).mul(1 - v).fma(v, to), rowsPerTurn);
    }
}
