package dev.fluence.camera;

import dev.fluence.geometry.Ray;
import dev.fluence.math.Floats;
import dev.fluence.sampling.Panoramas;
import dev.fluence.scene.Camera;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.View;
import org.joml.Vector3f;

/** Rays in every direction. */
final class SphericalSensor extends Sensor {
    private final Panorama panorama;

    SphericalSensor(View view, Camera.Spherical camera) {
        super(view);
        panorama = camera.panorama();
    }

    @Override
    public float unitPixelArea() {
        return 4 * Floats.PI / view.width() / view.height();
    }

    @Override
    public float pixelAreaNear(Vector3f point) {
        return unitPixelArea() * point.distanceSquared(position);
    }

    @Override
    void localRay(float s, float t, float lensU, float lensV, Ray dest) {
        // The filter reaches past the border. Longitude wraps round by itself.
        float across = panorama == Panorama.EQUAL_AREA ? Floats.clamp(s, 0, 1) : s;
        Vector3f direction = Panoramas.direction(panorama, across, Floats.clamp(t, 0, 1), dest.direction);
        direction.set(direction.x, direction.z, direction.y);
        dest.origin.zero();
    }
}
