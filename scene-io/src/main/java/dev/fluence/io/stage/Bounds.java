package dev.fluence.io.stage;

import dev.fluence.io.load.SceneDraft;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A box along the axes that holds a scene. */
public final class Bounds {
    final Vector3d min = new Vector3d(Double.POSITIVE_INFINITY);
    final Vector3d max = new Vector3d(Double.NEGATIVE_INFINITY);

    private Bounds() {}

    /** Returns the bounds of all surfaces and instances. A scene with no extent gets a box of side 2. */
    public static Bounds of(SceneDraft draft) {
        return of(draft.surfaces, draft.instances);
    }

    public static Bounds of(List<Surface> surfaces, List<Instance> instances) {
        Bounds bounds = of(surfaces);
        Map<Prototype, List<Vector3d>> corners = new HashMap<>();
        Vector3d moved = new Vector3d();
        for (Instance instance : instances) {
            for (Vector3d corner : corners.computeIfAbsent(
                    instance.prototype(), prototype -> of(prototype.surfaces()).corners())) {
                bounds.add(corner.mulPosition(instance.toWorld(), moved));
            }
        }
        if (bounds.isEmpty()) {
            bounds.add(moved.zero());
        }
        if (bounds.radius() == 0) {
            bounds.min.sub(1, 1, 1);
            bounds.max.add(1, 1, 1);
        }
        return bounds;
    }

    public Vector3d center() {
        return min.lerp(max, 0.5, new Vector3d());
    }

    /** Returns the distance from the centre to a corner. */
    public double radius() {
        return min.distance(max) / 2;
    }

    public Vector3d size() {
        return max.sub(min, new Vector3d());
    }

    double area() {
        Vector3d size = size();
        return 2 * (size.x * size.y + size.y * size.z + size.z * size.x);
    }

    List<Vector3d> corners() {
        return IntStream.range(0, isEmpty() ? 0 : 8)
                .mapToObj(i -> new Vector3d(
                        (i & 1) == 0 ? min.x : max.x, (i & 2) == 0 ? min.y : max.y, (i & 4) == 0 ? min.z : max.z))
                .toList();
    }

    private static Bounds of(List<Surface> surfaces) {
        Bounds bounds = new Bounds();
        Vector3d point = new Vector3d();
        for (Surface surface : surfaces) {
            if (surface.shape() instanceof Mesh mesh) {
                float[] positions = mesh.positions();
                for (int i = 0; i < positions.length; i += 3) {
                    bounds.add(point.set(positions[i], positions[i + 1], positions[i + 2]));
                }
            } else if (surface.shape() instanceof Sphere sphere) {
                bounds.add(point.set(sphere.radius()).add(sphere.center()));
                bounds.add(point.set(-sphere.radius()).add(sphere.center()));
            }
        }
        return bounds;
    }

    private boolean isEmpty() {
        return min.x > max.x;
    }

    private void add(Vector3dc point) {
        min.min(point);
        max.max(point);
    }
}
