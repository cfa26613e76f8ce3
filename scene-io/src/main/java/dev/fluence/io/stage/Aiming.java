package dev.fluence.io.stage;

import dev.fluence.io.load.Resolution;
import dev.fluence.io.load.SceneDraft;
import dev.fluence.io.source.Place;
import dev.fluence.scene.Camera;
import java.util.Objects;
import org.joml.Matrix3f;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Moves, turns and zooms a camera, and keeps all else about it: its kind, its lens, and any mirroring. */
final class Aiming {
    // An axis is level with the camera's horizon if it has less than this much along the camera's right.
    private static final float LEVEL = 0.02f;

    private Aiming() {}

    /** Camera space is left-handed, so the camera of a right-handed world mirrors it. */
    static boolean isRightHanded(Camera camera) {
        return new Matrix4d(camera.toWorld()).determinant3x3() < 0;
    }

    /** Returns the axis that is upright in a camera's picture, or the camera's own up if it is rolled. */
    static Vector3fc guessUp(Camera camera) {
        Vector3f right = axis(camera, 0).normalize();
        Vector3f up = axis(camera, 1).normalize();
        Vector3f best = up;
        float bestScore = LEVEL;
        for (int i = 0; i < 3; i++) {
            // Worlds with a negative axis up are rare: more likely, this camera looks down steeply.
            float score = up.get(i) > 0 ? up.get(i) : -0.1f * up.get(i);
            if (Math.abs(right.get(i)) < LEVEL && score > bestScore) {
                best = new Vector3f().setComponent(i, Math.signum(up.get(i)));
                bestScore = score;
            }
        }
        return best;
    }

    static Camera move(Camera camera, Overrides overrides, Vector3fc up, SceneDraft draft, Place file) {
        Vector3fc from = Objects.requireNonNullElse(overrides.lookFrom(), axis(camera, 3));
        Vector3fc at = Objects.requireNonNullElseGet(overrides.lookAt(), () -> target(camera, Bounds.of(draft)));
        Vector3d forward = new Vector3d(at).sub(from);
        float distance = (float) forward.length();
        if (distance == 0) {
            throw file.error("the camera is at the very point that it should look at", "move one of the two");
        }
        Vector3d right = forward.normalize().cross(new Vector3d(up), new Vector3d());
        double hand = isRightHanded(camera) ? 1 : -1;
        if (right.length() < 1e-6) {
            // Looking straight up or down leaves the roll open, so what was to the right stays there.
            right.set(axis(camera, 0)).mul(hand);
            right.fma(-right.dot(forward), forward);
        }
        Vector3f upward = new Vector3f(right.normalize().cross(forward, new Vector3d()));
        Matrix4f toWorld = new Matrix4f(new Matrix3f(new Vector3f(right.mul(hand)), upward, new Vector3f(forward)))
                .scale(new Vector3f(
                        axis(camera, 0).length(),
                        axis(camera, 1).length(),
                        axis(camera, 2).length()))
                .setTranslation(from);
        float focus = distance / axis(camera, 2).length();
        if (camera instanceof Camera.Perspective old) {
            return new Camera.Perspective(
                    toWorld, old.window(), new Camera.Lens(old.lens().radius(), focus));
        }
        if (camera instanceof Camera.Orthographic old) {
            return new Camera.Orthographic(
                    toWorld, old.window(), new Camera.Lens(old.lens().radius(), focus));
        }
        return new Camera.Spherical(toWorld, ((Camera.Spherical) camera).panorama());
    }

    static Camera zoom(Camera camera, float fovDegrees, Resolution resolution) {
        Camera.Lens lens = camera instanceof Camera.Perspective old ? old.lens() : Camera.Lens.PINHOLE;
        return new Camera.Perspective(camera.toWorld(), window(fovDegrees, resolution), lens);
    }

    /** Returns the window that spans an angle across the image's shorter side. */
    static Camera.Window window(float fovDegrees, Resolution resolution) {
        float half = (float) Math.tan(Math.toRadians(fovDegrees) / 2);
        float right = half * Math.max(1, resolution.aspect());
        float top = half / Math.min(1, resolution.aspect());
        return new Camera.Window(-right, right, -top, top);
    }

    /** Returns what a camera looks at: the point of its axis nearest the scene's centre, if that is in front. */
    private static Vector3f target(Camera camera, Bounds bounds) {
        Vector3d position = new Vector3d(axis(camera, 3));
        Vector3d forward = new Vector3d(axis(camera, 2)).normalize();
        double distance = bounds.center().sub(position).dot(forward);
        return new Vector3f(position.fma(distance > 0 ? distance : bounds.radius() / 2, forward));
    }

    private static Vector3f axis(Camera camera, int column) {
        return camera.toWorld().getColumn(column, new Vector3f());
    }
}
