package dev.fluence.io.stage;

import dev.fluence.io.load.SceneDraft;
import dev.fluence.io.mesh.Meshes;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Color;
import dev.fluence.scene.Image;
import dev.fluence.scene.Light;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import java.util.List;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Gives a scene the sky that the user names, or a neutral one if it would otherwise be dark. */
final class Skies {
    private static final int NEUTRAL_HEIGHT = 32;

    // A glow on less than this share of the area of the scene's box is a detail of a model, not its lamp.
    private static final double DETAIL_AREA = 0.02;
    private static final double TEXTURED_DETAIL_AREA = 0.1;

    private Skies() {}

    static boolean isNeeded(SceneDraft draft) {
        return draft.lights.isEmpty() && (emitters(draft).isEmpty() || (draft.expectsViewerLight && onlyGlows(draft)));
    }

    static void addNeutral(SceneDraft draft, Camera camera, Vector3fc up, Diagnostics diagnostics) {
        String lack = emitters(draft).isEmpty() ? "no light" : "no light but a faint glow";
        diagnostics.note("the scene has " + lack + ", so it gets a neutral sky");
        Vector3f forward = camera.toWorld().getColumn(2, new Vector3f()).normalize();
        Matrix3f toWorld = upright(forward, up, camera);
        draft.lights.add(new Light.Environment(neutral(), Panorama.LATITUDE_LONGITUDE, Color.WHITE, toWorld));
    }

    /** The panorama is turned as the one that it replaces. With none, its centre is toward +x, as in Blender. */
    static void replace(SceneDraft draft, Image image, Camera camera, Vector3fc up) {
        Matrix3fc toWorld = upright(new Vector3f(1, 0, 0), up, camera);
        for (Light light : draft.lights) {
            toWorld = light instanceof Light.Environment old ? old.toWorld() : toWorld;
        }
        draft.lights.removeIf(light -> light instanceof Light.Sky || light instanceof Light.Environment);
        Panorama panorama = image.width() == image.height() ? Panorama.EQUAL_AREA : Panorama.LATITUDE_LONGITUDE;
        draft.lights.add(new Light.Environment(image, panorama, Color.WHITE, toWorld));
    }

    private static List<Surface> emitters(SceneDraft draft) {
        return draft.surfaces.stream().filter(s -> !s.emission().isNone()).toList();
    }

    /**
     * A model's textures may glow all over, and small parts of it plainly. A scene with a camera is more likely to be
     * lit on purpose, so there only small textures count, such as labels.
     */
    private static boolean onlyGlows(SceneDraft draft) {
        boolean hasCamera = draft.view != null;
        double area = 0;
        for (Surface emitter : emitters(draft)) {
            boolean plain = emitter.emission().radiance() instanceof Texture.Constant;
            if (plain && hasCamera) {
                return false;
            }
            if ((plain || hasCamera) && emitter.shape() instanceof Mesh mesh) {
                area += Meshes.area(mesh);
            }
        }
        double share = hasCamera ? TEXTURED_DETAIL_AREA : DETAIL_AREA;
        return area < share * Bounds.of(draft).area();
    }

    /** Puts a panorama's top up and its centre ahead, so that the camera sees it unmirrored. */
    private static Matrix3f upright(Vector3f ahead, Vector3fc up, Camera camera) {
        Vector3f center = Math.abs(ahead.dot(up)) < 0.999f ? ahead : new Vector3f().setComponent(up.minComponent(), 1);
        center.fma(-center.dot(up), up).normalize();
        Vector3f left = up.cross(center, new Vector3f()).mul(Aiming.isRightHanded(camera) ? 1 : -1);
        return new Matrix3f(center.negate(), left, up);
    }

    /**
     * Under an even sky a matte object is a flat silhouette. This one is a studio: dark behind the object, and brightest
     * over the camera's left shoulder. White that faces that way comes out just under 1.
     */
    private static Image neutral() {
        Vector3d lamp = new Vector3d(0.6, 0.45, 0.65).normalize();
        int width = 2 * NEUTRAL_HEIGHT;
        float[] radiance = new float[width * NEUTRAL_HEIGHT];
        for (int y = 0; y < NEUTRAL_HEIGHT; y++) {
            double polar = Math.PI * (y + 0.5) / NEUTRAL_HEIGHT;
            double above = StrictMath.cos(polar);
            for (int x = 0; x < width; x++) {
                double azimuth = 2 * Math.PI * (x + 0.5) / width;
                double behind = StrictMath.sin(polar) * StrictMath.cos(azimuth);
                double toLamp = lamp.dot(behind, StrictMath.sin(polar) * StrictMath.sin(azimuth), above);
                double dome = 0.45 + 0.15 * above + 0.3 * behind;
                radiance[y * width + x] = (float) (dome + StrictMath.pow(Math.max(0, toLamp), 4));
            }
        }
        return Image.ofFloats(width, NEUTRAL_HEIGHT, 1, radiance);
    }
}
