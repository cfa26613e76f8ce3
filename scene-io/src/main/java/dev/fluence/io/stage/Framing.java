package dev.fluence.io.stage;

import dev.fluence.io.load.LoadContext;
import dev.fluence.io.load.Resolution;
import dev.fluence.io.load.SceneDraft;
import dev.fluence.io.mesh.Meshes;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Surface;
import dev.fluence.scene.View;
import java.util.Locale;
import java.util.Objects;
import org.joml.Matrix3f;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Places a camera for a scene that has none, so that all of it is in the picture. Models face +z, with +y up. */
final class Framing {
    private static final int WIDTH = 960;
    private static final int HEIGHT = 720;
    private static final float FOV_DEGREES = 40;
    private static final double MARGIN = 1.04;

    // A scene is flat along an axis if it is this much thinner there than along the others.
    private static final double FLAT = 0.25;

    // A wall lies within this share of the scene's depth from its end, and has few triangles.
    private static final double WALL_DEPTH = 0.05;
    private static final int WALL_TRIANGLES = 100_000;

    private Framing() {}

    static View frame(SceneDraft draft, Overrides overrides, LoadContext context) {
        Resolution resolution = context.resolution(WIDTH, HEIGHT);
        Bounds bounds = Bounds.of(draft);
        float fov = Objects.requireNonNullElse(overrides.fovDegrees(), FOV_DEGREES);
        Camera.Window window = Aiming.window(fov, resolution);
        Vector3d back = side(draft, bounds).normalize();
        Vector3d right = new Vector3d(0, 1, 0).cross(back).normalize();
        Vector3d up = back.cross(right, new Vector3d());
        Vector3d center = bounds.center();
        double distance = 0;
        for (Vector3d corner : bounds.corners()) {
            corner.sub(center);
            double across = Math.abs(corner.dot(right)) / window.right();
            double above = Math.abs(corner.dot(up)) / window.top();
            distance = Math.max(distance, corner.dot(back) + MARGIN * Math.max(across, above));
        }
        Vector3f from = new Vector3f(back.mul(distance, new Vector3d()).add(center));
        if (overrides.lookFrom() == null) {
            Vector3fc at = Objects.requireNonNullElse(overrides.lookAt(), new Vector3f(center));
            context.diagnostics()
                    .note("the scene has no camera, so it is framed: looking from " + text(from) + " at " + text(at));
        }
        Matrix3f axes = new Matrix3f(new Vector3f(right), new Vector3f(up), new Vector3f(back.negate()));
        Camera camera = new Camera.Perspective(new Matrix4f(axes).setTranslation(from), window, Camera.Lens.PINHOLE);
        return new View(camera, resolution.width(), resolution.height());
    }

    /** Returns the way to the camera: square on to a chart or an open room, and from a corner to a solid object. */
    private static Vector3d side(SceneDraft draft, Bounds bounds) {
        Vector3d size = bounds.size();
        if (size.z < FLAT * Math.min(size.x, size.y)) {
            return new Vector3d(0, 0, 1);
        }
        // A Cornell box, or any other stage, has a wall across one end and none across the other.
        double halfFace = size.x * size.y / 2;
        boolean backWall = wallArea(draft, bounds.min.z, WALL_DEPTH * size.z) > halfFace;
        boolean frontWall = wallArea(draft, bounds.max.z, WALL_DEPTH * size.z) > halfFace;
        boolean lampInside = draft.surfaces.stream().anyMatch(s -> !s.emission().isNone());
        if (backWall != frontWall && (backWall || lampInside)) {
            return new Vector3d(0, 0, backWall ? 1 : -1);
        }
        if (size.y < FLAT * Math.min(size.x, size.z)) {
            return new Vector3d(0, 1, 1);
        }
        return size.x < FLAT * Math.min(size.y, size.z) ? new Vector3d(1, 0, 0) : new Vector3d(0.5, 0.35, 1);
    }

    private static double wallArea(SceneDraft draft, double z, double tolerance) {
        Vector3d vector = new Vector3d();
        double area = 0;
        for (Surface surface : draft.surfaces) {
            if (surface.shape() instanceof Mesh mesh && mesh.triangleCount() <= WALL_TRIANGLES) {
                for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
                    if (Math.abs(mesh.positions()[3 * mesh.indices()[3 * triangle] + 2] - z) <= tolerance) {
                        area += Math.abs(Meshes.areaVector(mesh, triangle, vector).z);
                    }
                }
            }
        }
        return area;
    }

    private static String text(Vector3fc point) {
        return String.format(Locale.ROOT, "%.4g,%.4g,%.4g", point.x(), point.y(), point.z());
    }
}
