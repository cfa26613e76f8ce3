package dev.fluence.io.gltf;

import dev.fluence.io.load.LoadContext;
import dev.fluence.io.load.Resolution;
import dev.fluence.scene.Camera;
import dev.fluence.scene.View;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;

/** Turns a camera into a view. If the image has another shape than the camera, the height of the view is kept. */
final class Cameras {
    private static final int HEIGHT = 720;
    private static final float DEFAULT_ASPECT = 4f / 3;
    private static final float MAX_ASPECT = 16;

    private Cameras() {}

    static View view(Json camera, Matrix4dc node, LoadContext context) {
        String type = camera.get("type").text();
        boolean perspective = type.equals("perspective");
        if (!perspective && !type.equals("orthographic")) {
            throw camera.get("type").expected("perspective or orthographic");
        }
        Json lens = camera.get(type);
        float top =
                perspective ? halfHeight(lens.get("yfov")) : lens.get("ymag").number();
        float aspect = perspective
                ? lens.get("aspectRatio").number(DEFAULT_ASPECT)
                : Math.abs(lens.get("xmag").number() / top);
        float shape = aspect > 0 ? Math.max(1 / MAX_ASPECT, Math.min(MAX_ASPECT, aspect)) : DEFAULT_ASPECT;
        Resolution resolution = context.resolution(Math.round(HEIGHT * shape), HEIGHT);
        float right = Math.abs(top) * resolution.aspect();
        // A glTF camera looks along -z, and takes no scale from its node.
        Matrix4f toWorld = new Matrix4f(node.normalize3x3(new Matrix4d())).scale(1, 1, -1);
        return camera.place().build(() -> {
            Camera.Window window = new Camera.Window(-right, right, -top, top);
            Camera result = perspective
                    ? new Camera.Perspective(toWorld, window, Camera.Lens.PINHOLE)
                    : new Camera.Orthographic(toWorld, window, Camera.Lens.PINHOLE);
            return new View(result, resolution.width(), resolution.height());
        });
    }

    private static float halfHeight(Json yfov) {
        if (yfov.number() <= 0 || yfov.number() >= (float) Math.PI) {
            throw yfov.expected("an angle in radians, between 0 and pi");
        }
        return (float) Math.tan(yfov.number() / 2);
    }
}
