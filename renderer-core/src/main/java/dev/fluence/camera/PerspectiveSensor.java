package dev.fluence.camera;

import dev.fluence.geometry.Ray;
import dev.fluence.scene.Camera;
import dev.fluence.scene.View;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Vector3f;

/** Rays that fan out from a lens. It can also be run backward, to find where a point appears. */
public final class PerspectiveSensor extends PlanarSensor {
    private final Matrix3fc toCamera;
    private final float pixelVolume;
    private final float pixelSolidAngle;

    PerspectiveSensor(View view, Camera.Perspective camera) {
        super(view, camera.window(), camera.lens());
        toCamera = toWorld.invert(new Matrix3f());
        pixelVolume = windowPixelArea * Math.abs(toWorld.determinant());
        pixelSolidAngle = pixelVolume
                / (float) Math.pow(toWorld.getColumn(2, new Vector3f()).length(), 3);
    }

    /** Returns the volume of the box between one pixel of the window and the plane of the lens. */
    public float pixelVolume() {
        return pixelVolume;
    }

    @Override
    public float unitPixelArea() {
        return pixelSolidAngle;
    }

    @Override
    public float pixelAreaNear(Vector3f point) {
        return pixelSolidAngle * point.distanceSquared(position);
    }

    /** Returns the area that a pixel covers square on to one of its rays, at a point on that ray. */
    public float pixelArea(Vector3f lensPoint, Vector3f point) {
        float depth = toCamera.m02() * (point.x - lensPoint.x)
                + toCamera.m12() * (point.y - lensPoint.y)
                + toCamera.m22() * (point.z - lensPoint.z);
        return pixelVolume * depth * depth * (depth / point.distance(lensPoint));
    }

    /** Finds where a point appears from a place on the lens, and returns whether any pixel's filter covers it. */
    public boolean sight(Vector3f point, float lensU, float lensV, Sighting dest) {
        Vector3f onLens = lensPoint(lensU, lensV, dest.lensPoint);
        Vector3f local = toCamera.transform(point.sub(position, dest.direction));
        if (!(local.z > 0)) {
            return false;
        }
        float x = (local.x - onLens.x) / local.z + onLens.x / lens.focusDistance();
        float y = (local.y - onLens.y) / local.z + onLens.y / lens.focusDistance();
        dest.x = (x - window.left()) / (window.right() - window.left()) * view.width()
                - view.crop().x();
        dest.y = (y - window.top()) / (window.bottom() - window.top()) * view.height()
                - view.crop().y();
        if (!covers(dest.x, width(), filterX()) || !covers(dest.y, height(), filterY())) {
            return false;
        }
        toWorld.transform(onLens).add(position).sub(point, dest.direction).normalize();
        dest.pixelArea = pixelArea(dest.lensPoint, point);
        return true;
    }

    @Override
    void localRay(float s, float t, float lensU, float lensV, Ray dest) {
        dest.direction
                .set(windowX(s), windowY(t), 1)
                .fma(-1 / lens.focusDistance(), lensPoint(lensU, lensV, dest.origin));
    }

    private static boolean covers(float place, int pixels, FilterTable filter) {
        return place > 0.5f - filter.radius() && place < pixels - 0.5f + filter.radius();
    }
}
