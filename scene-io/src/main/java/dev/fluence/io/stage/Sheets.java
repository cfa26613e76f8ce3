package dev.fluence.io.stage;

import dev.fluence.io.load.SceneDraft;
import dev.fluence.io.mesh.Meshes;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;

/**
 * Viewers do not draw the back of a single-sided surface, but to a ray a surface is there from both sides. The two agree
 * on solids. They differ on loose flat sheets, such as labels, and cards glued back to back; so where there is no lamp
 * for those to cast a shadow from, the ones that turn their backs on the camera are left out.
 */
final class Sheets {
    /** Larger meshes are not searched for sheets. */
    private static final int MAX_TRIANGLES = 4096;

    // Two triangles are parallel if the cosine between their normals is at least this.
    private static final double PARALLEL = 0.9999;

    private record Point(float x, float y, float z) {}

    private Sheets() {}

    static void hideBacks(SceneDraft draft, Camera camera, Diagnostics diagnostics) {
        Vector3d eye = new Vector3d(camera.toWorld().getTranslation(new Vector3f()));
        List<Surface> kept = new ArrayList<>();
        for (Surface surface : draft.surfaces) {
            if (draft.singleSided.contains(surface.material())
                    && surface.emission().isNone()
                    && surface.shape() instanceof Mesh mesh
                    && mesh.triangleCount() <= MAX_TRIANGLES) {
                int[] indices = visibleTriangles(mesh, eye);
                if (indices.length > 0) {
                    kept.add(indices.length == mesh.indices().length ? surface : withIndices(surface, mesh, indices));
                }
            } else {
                kept.add(surface);
            }
        }
        // An empty picture helps nobody.
        if (!kept.equals(draft.surfaces) && !kept.isEmpty()) {
            diagnostics.note("flat, single-sided parts that face away from the camera are hidden, as in a viewer");
            draft.surfaces.clear();
            draft.surfaces.addAll(kept);
        }
    }

    private static Surface withIndices(Surface surface, Mesh mesh, int[] indices) {
        Mesh fewer = Meshes.of(mesh.positions(), indices, mesh.normals(), mesh.uvs(), mesh.colors());
        return new Surface(fewer, surface.material());
    }

    private static int[] visibleTriangles(Mesh mesh, Vector3dc eye) {
        int[] pieces = pieces(mesh);
        Vector3d[] normals = new Vector3d[pieces.length];
        Map<Integer, Vector3d> firstNormals = new HashMap<>();
        boolean[] bent = new boolean[pieces.length];
        for (int triangle = 0; triangle < pieces.length; triangle++) {
            Vector3d normal = Meshes.areaVector(mesh, triangle, new Vector3d()).normalize();
            normals[triangle] = normal;
            if (normal.isFinite()) {
                Vector3d first = firstNormals.computeIfAbsent(pieces[triangle], piece -> normal);
                bent[pieces[triangle]] |= Math.abs(first.dot(normal)) < PARALLEL;
            }
        }
        return IntStream.range(0, pieces.length)
                .filter(triangle -> {
                    Point corner = corner(mesh, 3 * triangle);
                    Vector3d toEye = eye.sub(corner.x, corner.y, corner.z, new Vector3d());
                    return bent[pieces[triangle]] || normals[triangle].dot(toEye) > 0;
                })
                .flatMap(triangle -> Arrays.stream(mesh.indices(), 3 * triangle, 3 * triangle + 3))
                .toArray();
    }

    /** Labels each triangle with one triangle of its connected piece. Corners at one point connect. */
    private static int[] pieces(Mesh mesh) {
        int[] parents = IntStream.range(0, mesh.triangleCount()).toArray();
        Map<Point, Integer> firstAt = new HashMap<>();
        for (int corner = 0; corner < mesh.indices().length; corner++) {
            Integer neighbour = firstAt.putIfAbsent(corner(mesh, corner), corner / 3);
            if (neighbour != null) {
                int joined = root(parents, neighbour);
                parents[root(parents, corner / 3)] = joined;
            }
        }
        return IntStream.range(0, parents.length).map(t -> root(parents, t)).toArray();
    }

    private static int root(int[] parents, int triangle) {
        int root = triangle;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }

    /** Adding zero makes -0 equal to 0. */
    private static Point corner(Mesh mesh, int corner) {
        int at = 3 * mesh.indices()[corner];
        return new Point(mesh.positions()[at] + 0f, mesh.positions()[at + 1] + 0f, mesh.positions()[at + 2] + 0f);
    }
}
