package dev.fluence.io.bake.atlas;

import java.util.BitSet;
import java.util.Optional;
import org.joml.Vector3f;

/** A triangle on a square grid of cells that covers the unit square. Cells are numbered in rows from v = 0. */
public final class Raster {
    // In cells. A smaller fragment is rounding error along an edge that lies on a grid line.
    private static final double LEAST_AREA = 1e-4;
    private static final double INSIDE = 1e-6;
    private static final int MAX_CORNERS = 16;

    /** Is told of a cell that the triangle touches, and of the share of it that is covered. */
    public interface Visitor {
        void visit(int cell, double area);
    }

    private final int size;
    private final double[] corners = new double[6];
    private double[] polygon = new double[2 * MAX_CORNERS];
    private double[] spare = new double[2 * MAX_CORNERS];
    private int count;
    private double centroidX;
    private double centroidY;

    public Raster(int size) {
        this.size = size;
    }

    /** Returns the cells whose centres some triangles cover, or nothing if they cover one twice. */
    public static Optional<BitSet> coverage(float[] uvs, int[] indices, int size) {
        Raster raster = new Raster(size);
        BitSet covered = new BitSet();
        Vector3f weights = new Vector3f();
        for (int triangle = 0; triangle < indices.length / 3; triangle++) {
            raster.load(uvs, indices, triangle);
            for (int y = raster.first(1); y <= raster.last(1); y++) {
                for (int x = raster.first(0); x <= raster.last(0); x++) {
                    raster.weightsAt(x + 0.5, y + 0.5, weights);
                    if (weights.x > INSIDE && weights.y > INSIDE && weights.z > INSIDE) {
                        if (covered.get(y * size + x)) {
                            return Optional.empty();
                        }
                        covered.set(y * size + x);
                    }
                }
            }
        }
        return Optional.of(covered);
    }

    public void load(float[] uvs, int[] indices, int triangle) {
        for (int i = 0; i < 6; i++) {
            corners[i] = (double) size * uvs[2 * indices[3 * triangle + i / 2] + i % 2];
        }
    }

    /** Visits every cell that the triangle touches, however thin it is. */
    public void forEachCell(Visitor visitor) {
        double least = LEAST_AREA * Math.min(1, Math.abs(twiceArea()));
        for (int y = first(1); y <= last(1); y++) {
            for (int x = first(0); x <= last(0); x++) {
                double area = clipTo(x, y);
                if (area > least) {
                    visitor.visit(y * size + x, area);
                }
            }
        }
    }

    /** Gives the barycentric weights of the middle of the triangle's part of a cell, and returns that part's area. */
    public double fragment(int cell, Vector3f weights) {
        int x = cell % size;
        int y = cell / size;
        double area = clipTo(x, y);
        weightsAt(x + centroidX, y + centroidY, weights);
        if (!weights.isFinite()) {
            weights.set(1f / 3);
        }
        return area;
    }

    private int first(int axis) {
        return (int) Math.max(0, Math.min(corners[axis], Math.min(corners[2 + axis], corners[4 + axis])));
    }

    private int last(int axis) {
        return (int) Math.min(size - 1, Math.max(corners[axis], Math.max(corners[2 + axis], corners[4 + axis])));
    }

    private double twiceArea() {
        return cross(corners[0], corners[1], 2, 4);
    }

    private void weightsAt(double x, double y, Vector3f dest) {
        double whole = twiceArea();
        dest.set(cross(x, y, 2, 4) / whole, cross(x, y, 4, 0) / whole, cross(x, y, 0, 2) / whole);
    }

    private double cross(double x, double y, int a, int b) {
        return (corners[a] - x) * (corners[b + 1] - y) - (corners[a + 1] - y) * (corners[b] - x);
    }

    /** Returns the area within a cell, and leaves its centroid, relative to the cell, in the fields. */
    private double clipTo(int x, int y) {
        count = 3;
        for (int i = 0; i < 6; i++) {
            polygon[i] = corners[i] - (i % 2 == 0 ? x : y);
        }
        for (int axis = 0; axis < 2; axis++) {
            cut(axis, 0, 1);
            cut(axis, 1, -1);
        }
        double twice = 0;
        centroidX = 0;
        centroidY = 0;
        for (int i = 0; i < 2 * count; i += 2) {
            int next = (i + 2) % (2 * count);
            double cross = polygon[i] * polygon[next + 1] - polygon[next] * polygon[i + 1];
            twice += cross;
            centroidX += (polygon[i] + polygon[next]) * cross;
            centroidY += (polygon[i + 1] + polygon[next + 1]) * cross;
        }
        centroidX /= 3 * twice;
        centroidY /= 3 * twice;
        return Math.abs(twice) / 2;
    }

    /** One step of Sutherland and Hodgman's clipping: keeps what lies on the given side of a line. */
    private void cut(int axis, double line, int side) {
        int kept = 0;
        for (int i = 0; i < 2 * count; i += 2) {
            int next = (i + 2) % (2 * count);
            double here = side * (polygon[i + axis] - line);
            double there = side * (polygon[next + axis] - line);
            if (here >= 0) {
                spare[kept++] = polygon[i];
                spare[kept++] = polygon[i + 1];
            }
            if (here * there < 0) {
                double along = here / (here - there);
                spare[kept++] = polygon[i] + along * (polygon[next] - polygon[i]);
                spare[kept++] = polygon[i + 1] + along * (polygon[next + 1] - polygon[i + 1]);
            }
        }
        double[] before = polygon;
        polygon = spare;
        spare = before;
        count = kept / 2;
    }
}
