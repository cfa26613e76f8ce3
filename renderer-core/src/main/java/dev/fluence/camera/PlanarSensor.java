package dev.fluence.camera;

import dev.fluence.math.Floats;
import dev.fluence.sampling.Warps;
import dev.fluence.scene.Camera;
import dev.fluence.scene.View;
import org.joml.Vector3f;

/** A camera with a flat window and a thin lens. */
public abstract sealed class PlanarSensor extends Sensor permits PerspectiveSensor, OrthographicSensor {
    final Camera.Window window;
    final Camera.Lens lens;
    /** The area of one pixel on the window. */
    final float windowPixelArea;

    PlanarSensor(View view, Camera.Window window, Camera.Lens lens) {
        super(view);
        this.window = window;
        this.lens = lens;
        float area = Math.abs((window.right() - window.left()) * (window.top() - window.bottom()));
        windowPixelArea = area / view.width() / view.height();
    }

    @Override
    public final boolean hasLens() {
        return lens.radius() > 0;
    }

    final float windowX(float s) {
        return Floats.lerp(window.left(), window.right(), s);
    }

    final float windowY(float t) {
        return Floats.lerp(window.top(), window.bottom(), t);
    }

    final Vector3f lensPoint(float u, float v, Vector3f dest) {
        return hasLens() ? Warps.disc(u, v, dest).mul(lens.radius()) : dest.zero();
    }
}
