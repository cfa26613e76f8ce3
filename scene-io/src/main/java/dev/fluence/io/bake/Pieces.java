package dev.fluence.io.bake;

import dev.fluence.io.mesh.Meshes;
import dev.fluence.io.source.FloatList;
import dev.fluence.io.source.IntList;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** Turns a scene into {@link Piece}s. Each instance has light of its own, so each becomes a copy. */
public final class Pieces {
    private static final int SPHERE_RINGS = 24;
    // Flat faces share a vertex if their normals round to the same multiples of one over this.
    private static final float NORMAL_STEPS = 1024;

    private record Corner(int vertex, long x, long y, long z) {}

    private Pieces() {}

    /** Returns the fronts of all meshes and spheres and, if asked, their backs. */
    public static List<Piece> of(Scene scene, boolean backs) {
        List<Piece> pieces = new ArrayList<>();
        scene.surfaces().forEach(surface -> add(surface, new Matrix4f(), backs, pieces));
        for (Instance instance : scene.instances()) {
            instance.prototype().surfaces().forEach(surface -> add(surface, instance.toWorld(), backs, pieces));
        }
        pieces.removeIf(piece -> piece.mesh().triangleCount() == 0);
        return pieces;
    }

    private static void add(Surface surface, Matrix4fc toWorld, boolean backs, List<Piece> pieces) {
        Mesh mesh = surface.shape() instanceof Sphere sphere
                ? tessellate(sphere)
                : surface.shape() instanceof Mesh given ? given : null;
        if (mesh != null) {
            Mesh front = tidy(mesh.transformed(toWorld));
            pieces.add(new Piece(front, surface, toWorld, true));
            if (backs) {
                pieces.add(new Piece(front.flipped(), surface, toWorld, false));
            }
        }
    }

    /** Drops triangles with no area, gives each corner a unit normal, and winds each triangle to agree with them. */
    private static Mesh tidy(Mesh mesh) {
        Map<Corner, Integer> numbers = new HashMap<>();
        IntList sources = new IntList();
        IntList indices = new IntList();
        FloatList normals = new FloatList();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vector3d face = Meshes.areaVector(mesh, triangle, new Vector3d()).normalize();
            if (!face.isFinite()) {
                continue;
            }
            Vector3d sum = new Vector3d();
            for (int corner = 0; corner < 3; corner++) {
                sum.add(normalAt(mesh, mesh.indices()[3 * triangle + corner], face));
            }
            boolean backward = sum.dot(face) < 0;
            for (int corner = 0; corner < 3; corner++) {
                int vertex = mesh.indices()[3 * triangle + (backward ? 2 - corner : corner)];
                Vector3d normal = normalAt(mesh, vertex, face);
                Corner key = new Corner(vertex, step(normal.x), step(normal.y), step(normal.z));
                if (numbers.putIfAbsent(key, sources.size()) == null) {
                    sources.add(vertex);
                    for (int axis = 0; axis < 3; axis++) {
                        normals.add((float) normal.get(axis));
                    }
                }
                indices.add(numbers.getOrDefault(key, 0));
            }
        }
        return Meshes.select(mesh, sources.toArray(), indices.toArray()).withNormals(normals.toArray());
    }

    private static long step(double component) {
        return Math.round(component * NORMAL_STEPS);
    }

    private static Vector3d normalAt(Mesh mesh, int vertex, Vector3d face) {
        if (mesh.normals().length == 0) {
            return face;
        }
        float[] given = mesh.normals();
        Vector3d normal = new Vector3d(given[3 * vertex], given[3 * vertex + 1], given[3 * vertex + 2]).normalize();
        return normal.isFinite() ? normal : face;
    }

    private static Mesh tessellate(Sphere sphere) {
        int columns = 2 * SPHERE_RINGS + 1;
        FloatList positions = new FloatList();
        FloatList normals = new FloatList();
        FloatList uvs = new FloatList();
        IntList indices = new IntList();
        for (int vertex = 0; vertex < columns * (SPHERE_RINGS + 1); vertex++) {
            int ring = vertex / columns;
            int column = vertex % columns;
            double longitude = Math.PI * (column % (columns - 1)) / SPHERE_RINGS;
            double fromPole = Math.PI * ring / SPHERE_RINGS;
            double radius = ring == SPHERE_RINGS ? 0 : Math.sin(fromPole);
            Vector3f outward = new Vector3f()
                    .set(radius * Math.cos(longitude), radius * Math.sin(longitude), -Math.cos(fromPole))
                    .mul(sphere.orientation());
            for (int axis = 0; axis < 3; axis++) {
                positions.add(sphere.center().get(axis) + sphere.radius() * outward.get(axis));
                normals.add(sphere.inward() ? -outward.get(axis) : outward.get(axis));
            }
            uvs.add(column / (columns - 1f));
            uvs.add((float) ring / SPHERE_RINGS);
            if (ring < SPHERE_RINGS && column < columns - 1) {
                for (int offset : new int[] {0, 1, columns + 1, 0, columns + 1, columns}) {
                    indices.add(vertex + offset);
                }
            }
        }
        return Meshes.of(positions.toArray(), indices.toArray(), normals.toArray(), uvs.toArray(), new float[0]);
    }
}
