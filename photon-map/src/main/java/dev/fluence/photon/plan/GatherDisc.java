package dev.fluence.photon.plan;

import dev.fluence.math.Floats;
import dev.fluence.camera.Sensor;
import org.joml.Vector3f;
/** The cut-off of a pass's gathers. It depends on position alone, so that paths from either end agree on it. */
public final class GatherDisc {
    private final Sensor sensor;
    private final Plan plan;
    private float pixels;

    public GatherDisc(Sensor sensor, Plan plan) {
        this.sensor = sensor;
        this.plan = plan;
    }

    /** Shrinks the disc for a pass. */
    public void startPass(long pass) {
        pixels = plan.gatherPixels(pass);
    }

    public float area(Vector3f point) {
        return pixels * Floats.max(sensor.pixelAreaNear(point), plan.leastPixelArea());
    }

    public static float radius(float area) {
        return Floats.sqrt(area / Floats.PI);
    }
}
