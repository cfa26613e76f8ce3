package dev.fluence.io.bake.atlas;

import dev.fluence.scene.Mesh;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Triangles of one mesh that face much the same way, projected on a plane and turned to fit a small rectangle. */
final class Chart {
    private static final int TURNS = 12;

    /** The mesh's vertices that it uses, in rising order. */
    final int[] vertices;
    /** Its triangles, as places in {@link #vertices}. */
    final int[] indices;
    /** Where each vertex lies in the rectangle, from 0 to 1 each way. */
    final float[] uvs;
    /** The rectangle's sides, in scene units. The first is the longer. */
    final Vector2d extent = new Vector2d();

    private final float[] positions;

    Chart(Mesh mesh, int[] triangles, Vector3dc normal) {
        positions = mesh.positions();
        int[] corners = IntStream.range(0, 3 * triangles.length)
                .map(i -> mesh.indices()[3 * triangles[i / 3] + i % 3])
                .toArray();
        vertices = Arrays.stream(corners).sorted().distinct().toArray();
        indices = Arrays.stream(corners)
                .map(v -> Arrays.binarySearch(vertices, v))
                .toArray();
        uvs = new float[2 * vertices.length];

        Vector3d across = bestAxis(normal);
        Vector3d up = normal.cross(across, new Vector3d());
        boolean tall = length(up) > length(across);
        project(tall ? up : across, 0);
        project(tall ? across.negate() : up, 1);
    }

    /** Returns whether it lies over itself, as a spiral ramp would. */
    boolean overlaps() {
        int cells = (int) Math.min(1024, 4 * Math.sqrt(indices.length));
        return indices.length > 3 && Raster.coverage(uvs, indices, cells).isEmpty();
    }

    /** Tries the first triangle's edges, which settle a rectangle, and a fan of directions for any other shape. */
    private Vector3d bestAxis(Vector3dc normal) {
        Vector3d best = new Vector3d();
        double least = Double.POSITIVE_INFINITY;
        for (int trial = 0; trial < (indices.length > 6 ? 3 + TURNS : 3); trial++) {
            Vector3d edge = position(indices[trial % 3]).sub(position(indices[(trial + 1) % 3]));
            Vector3d axis = edge.cross(normal).normalize();
            if (trial >= 3) {
                axis.rotateAxis(Math.PI / 2 * (trial - 2) / (TURNS + 1), normal.x(), normal.y(), normal.z());
            }
            double area = length(axis) * length(normal.cross(axis, new Vector3d()));
            if (area < least) {
                least = area;
                best = axis;
            }
        }
        return best;
    }

    private void project(Vector3dc axis, int coordinate) {
        Vector2d span = span(axis);
        double length = span.y - span.x;
        extent.setComponent(coordinate, length);
        for (int i = 0; i < vertices.length; i++) {
            uvs[2 * i + coordinate] = length > 0 ? (float) ((position(i).dot(axis) - span.x) / length) : 0;
        }
    }

    private double length(Vector3dc axis) {
        Vector2d span = span(axis);
        return span.y - span.x;
    }

    private Vector2d span(Vector3dc axis) {
        Vector2d span = new Vector2d(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
        for (int i = 0; i < vertices.length; i++) {
            double along = position(i).dot(axis);
            span.set(Math.min(span.x, along), Math.max(span.y, along));
        }
        return span;
    }

    private Vector3d position(int vertex) {
        int at = 3 * vertices[vertex];
        return new Vector3d(positions[at], positions[at + 1], positions[at + 2]);
    }
}
