package dev.fluence.camera;

import dev.fluence.geometry.Ray;
import dev.fluence.math.Floats;
import dev.fluence.sampling.Sampler;
import dev.fluence.scene.Camera;
import dev.fluence.scene.View;
import org.joml.Matrix3f;
import org.joml.Matrix3fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A view, ready to make rays. Pixels are counted from the top left corner of the crop. */
public abstract sealed class Sensor permits PlanarSensor, SphericalSensor {
    final View view;
    final Matrix3fc toWorld;
    final Vector3fc position;
    private final FilterTable filterX;
    private final FilterTable filterY;

    Sensor(View view) {
        this.view = view;
        toWorld = new Matrix3f(view.camera().toWorld());
        position = view.camera().toWorld().getTranslation(new Vector3f());
        filterX = FilterTable.of(view.filter(), view.filter().radiusX());
        filterY = FilterTable.of(view.filter(), view.filter().radiusY());
    }

    public static Sensor of(View view) {
        if (view.camera() instanceof Camera.Perspective camera) {
            return new PerspectiveSensor(view, camera);
        }
        if (view.camera() instanceof Camera.Orthographic camera) {
            return new OrthographicSensor(view, camera);
        }
        return new SphericalSensor(view, (Camera.Spherical) view.camera());
    }

    public final int width() {
        return view.crop().width();
    }

    public final int height() {
        return view.crop().height();
    }

    public final FilterTable filterX() {
        return filterX;
    }

    public final FilterTable filterY() {
        return filterY;
    }

    /** Makes a ray for a pixel, distributed as the pixel's filter, so that every ray has the same weight. */
    public final void sampleRay(int x, int y, Sampler sampler, Ray dest) {
        float filmX = x + 0.5f + filterX.sample(sampler.next());
        float filmY = y + 0.5f + filterY.sample(sampler.next());
        boolean lens = hasLens();
        ray(filmX, filmY, lens ? sampler.next() : 0.5f, lens ? sampler.next() : 0.5f, dest);
    }

    /** Makes the ray of unit direction through a place on the film and a place on the lens. */
    public final void ray(float x, float y, float lensU, float lensV, Ray dest) {
        localRay((x + view.crop().x()) / view.width(), (y + view.crop().y()) / view.height(), lensU, lensV, dest);
        toWorld.transform(dest.origin).add(position);
        toWorld.transform(dest.direction).normalize();
        dest.reach = Floats.INFINITY;
    }

    public boolean hasLens() {
        return false;
    }

    /** Returns about how much area one pixel would cover at a point, were the camera turned to it. */
    public abstract float pixelAreaNear(Vector3f point);

    /** Returns {@link #pixelAreaNear} one unit from the camera. */
    public abstract float unitPixelArea();

    /** Makes a ray in the camera's space. Here s and t run from 0 to 1 over the whole image. */
    abstract void localRay(float s, float t, float lensU, float lensV, Ray dest);
}
