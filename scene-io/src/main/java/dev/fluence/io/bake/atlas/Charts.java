package dev.fluence.io.bake.atlas;

import dev.fluence.io.mesh.Meshes;
import dev.fluence.io.source.IntList;
import dev.fluence.scene.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** Cuts a mesh into charts, by growing each from one triangle across the edges that it shares. */
final class Charts {
    // A face at 50 degrees to its chart still gets 64% of its due texels.
    private static final double LEAST_COSINE_TO_CHART = Math.cos(Math.toRadians(50));
    // Light jumps at a crease, and a texel across one would blur that.
    private static final double LEAST_COSINE_AT_EDGE = Math.cos(Math.toRadians(30));

    private record Edge(int from, int to) {}

    private final Mesh mesh;
    private final int[] places;
    private final Map<Edge, Integer> triangleAt = new HashMap<>();
    private final boolean[] taken;
    private final List<Chart> charts = new ArrayList<>();

    private Charts(Mesh mesh) {
        this.mesh = mesh;
        taken = new boolean[mesh.triangleCount()];
        // Vertices that differ only in their normal or texture coordinates are one place.
        Map<Vector3f, Integer> numbers = new HashMap<>();
        float[] p = mesh.positions();
        places = Arrays.stream(mesh.indices())
                .map(v -> numbers.computeIfAbsent(
                        new Vector3f(p[3 * v] + 0f, p[3 * v + 1] + 0f, p[3 * v + 2] + 0f), unused -> v))
                .toArray();
        for (int corner = 0; corner < places.length; corner++) {
            triangleAt.put(new Edge(places[corner], places[next(corner)]), corner / 3);
        }
    }

    /** Takes a mesh whose triangles all have area. */
    static List<Chart> of(Mesh mesh) {
        Charts cutter = new Charts(mesh);
        for (int seed = 0; seed < mesh.triangleCount(); seed++) {
            if (!cutter.taken[seed]) {
                cutter.add(cutter.grow(seed), cutter.normal(seed));
            }
        }
        return cutter.charts;
    }

    private int[] grow(int seed) {
        Vector3d facing = normal(seed);
        IntList members = new IntList();
        members.add(seed);
        taken[seed] = true;
        for (int i = 0; i < members.size(); i++) {
            int triangle = members.get(i);
            for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
                int beyond = triangleAt.getOrDefault(new Edge(places[next(corner)], places[corner]), seed);
                if (!taken[beyond]
                        && normal(beyond).dot(facing) > LEAST_COSINE_TO_CHART
                        && normal(beyond).dot(normal(triangle)) > LEAST_COSINE_AT_EDGE) {
                    taken[beyond] = true;
                    members.add(beyond);
                }
            }
        }
        return members.toArray();
    }

    private void add(int[] triangles, Vector3d facing) {
        Chart chart = new Chart(mesh, triangles, facing);
        if (chart.overlaps()) {
            add(Arrays.copyOfRange(triangles, 0, triangles.length / 2), facing);
            add(Arrays.copyOfRange(triangles, triangles.length / 2, triangles.length), facing);
        } else {
            charts.add(chart);
        }
    }

    private Vector3d normal(int triangle) {
        return Meshes.areaVector(mesh, triangle, new Vector3d()).normalize();
    }

    private static int next(int corner) {
        return corner % 3 == 2 ? corner - 2 : corner + 1;
    }
}
