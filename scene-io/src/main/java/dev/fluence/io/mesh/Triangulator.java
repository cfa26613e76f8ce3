package dev.fluence.io.mesh;

import dev.fluence.io.source.IntList;
import java.util.function.IntToDoubleFunction;
import org.joml.Vector3d;

/** Cuts polygons into triangles: a convex one into a fan from its first corner, any other by clipping ears. */
public final class Triangulator {
    /** The most corners of a concave polygon. Clipping is quadratic or worse, so a larger one becomes a fan. */
    public static final int MAX_CONCAVE_CORNERS = 4096;

    private final IntToDoubleFunction coordinates;
    private final IntList triangles = new IntList();
    private final Vector3d normal = new Vector3d();
    // The polygon on the plane that it faces most, counter-clockwise, and the ring of corners not yet clipped.
    private double[] u = {};
    private double[] v = {};
    private int[] next = {};
    private boolean approximated;

    /** Takes the positions: x, y and z of vertex {@code i} are at {@code 3 i} and after. */
    public Triangulator(IntToDoubleFunction coordinates) {
        this.coordinates = coordinates;
    }

    /** Returns three places in {@code polygon} for each triangle, wound as it is. The next call reuses the list. */
    public IntList split(IntList polygon) {
        int size = polygon.size();
        triangles.clear();
        if (size > 3) {
            project(polygon);
        }
        boolean convex = size <= 3 || isConvex(size);
        if (convex || size > MAX_CONCAVE_CORNERS) {
            approximated |= !convex;
            for (int i = 2; i < size; i++) {
                add(0, i - 1, i);
            }
        } else {
            clipEars(size);
        }
        return triangles;
    }

    /** Returns whether some concave polygon was too large to cut properly. */
    public boolean hasApproximated() {
        return approximated;
    }

    private void project(IntList polygon) {
        int size = polygon.size();
        if (u.length < size) {
            u = new double[size];
            v = new double[size];
            next = new int[size];
        }
        // Newell's normal.
        normal.zero();
        for (int i = 0; i < size; i++) {
            int a = polygon.get(i);
            int b = polygon.get((i + 1) % size);
            normal.add(
                    (at(a, 1) - at(b, 1)) * (at(a, 2) + at(b, 2)),
                    (at(a, 2) - at(b, 2)) * (at(a, 0) + at(b, 0)),
                    (at(a, 0) - at(b, 0)) * (at(a, 1) + at(b, 1)));
        }
        int axis = normal.maxComponent();
        for (int i = 0; i < size; i++) {
            u[i] = at(polygon.get(i), (axis + 1) % 3) * Math.signum(normal.get(axis));
            v[i] = at(polygon.get(i), (axis + 2) % 3);
            next[i] = (i + 1) % size;
        }
    }

    private double at(int vertex, int axis) {
        return coordinates.applyAsDouble(3 * vertex + axis);
    }

    /** A repeated corner hides a turn from the first test, but not from the second: the fan must not fold over. */
    private boolean isConvex(int size) {
        for (int i = 0; i < size; i++) {
            if (turn(i, next[i], next[next[i]]) < 0 || turn(0, i, next[i]) < 0) {
                return false;
            }
        }
        return true;
    }

    private void clipEars(int size) {
        int before = 0;
        int left = size;
        int misses = 0;
        while (left > 2) {
            int tip = next[before];
            // A polygon that crosses itself may have no ear. After one fruitless round, the rest is a fan.
            if (misses >= left || isEar(before, tip, next[tip])) {
                add(before, tip, next[tip]);
                next[before] = next[tip];
                misses = misses >= left ? misses : 0;
                left--;
            } else {
                before = tip;
                misses++;
            }
        }
    }

    private boolean isEar(int a, int b, int c) {
        double area = turn(a, b, c);
        if (area <= 0) {
            return area == 0;
        }
        for (int p = next[c]; p != a; p = next[p]) {
            boolean inside = turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0;
            if (inside && !coincide(p, a) && !coincide(p, b) && !coincide(p, c)) {
                return false;
            }
        }
        return true;
    }

    private boolean coincide(int a, int b) {
        return u[a] == u[b] && v[a] == v[b];
    }

    private double turn(int a, int b, int c) {
        return (u[b] - u[a]) * (v[c] - v[a]) - (v[b] - v[a]) * (u[c] - u[a]);
    }

    private void add(int a, int b, int c) {
        triangles.add(a);
        triangles.add(b);
        triangles.add(c);
    }
}
