package dev.fluence.camera;

import dev.fluence.geometry.Ray;
import dev.fluence.scene.Camera;
import dev.fluence.scene.View;
import org.joml.Vector3f;

/** Parallel rays. */
final class OrthographicSensor extends PlanarSensor {
    private final float pixelArea;

    OrthographicSensor(View view, Camera.Orthographic camera) {
        super(view, camera.window(), camera.lens());
        Vector3f right = toWorld.getColumn(0, new Vector3f());
        pixelArea = windowPixelArea
                * right.cross(toWorld.getColumn(1, new Vector3f())).length();
    }

    @Override
    public float unitPixelArea() {
        return pixelArea;
    }

    @Override
    public float pixelAreaNear(Vector3f point) {
        return pixelArea;
    }

    @Override
    void localRay(float s, float t, float lensU, float lensV, Ray dest) {
        dest.direction.set(0, 0, lens.focusDistance()).sub(lensPoint(lensU, lensV, dest.origin));
        dest.origin.add(windowX(s), windowY(t), 0);
    }
}
