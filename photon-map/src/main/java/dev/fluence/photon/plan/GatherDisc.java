package dev.fluence.photon.plan;

import dev.fluence.camera.Sensor;
import dev.fluence.geometry.SurfacePoint;
import dev.fluence.math.Floats;

/** The cut-off of a pass's gathers. It depends on the surface point alone, so that paths from either end agree on it. */
public final class GatherDisc {
    /** The area of the first pass's disc, in pixels, on a surface whose detail is finer than that. */
    public static final float DETAIL_PIXELS = 4;

    // The same on a flat surface: the least for sharp photons, and that for soft ones.
    static final float SHARP_PIXELS = 10;
    static final float SOFT_PIXELS = 64;

    // Noise and blur both vanish if this is between 0 and 1 (Knaus and Zwicker 2011).
    private static final double SHRINK_EXPONENT = 0.25;

    private final Sensor sensor;
    private final Plan plan;
    private float shrinkage;

    public GatherDisc(Sensor sensor, Plan plan) {
        this.sensor = sensor;
        this.plan = plan;
    }

    /** Returns the area of a pass's discs over that of the first pass's. */
    public static float shrinkage(long pass) {
        return (float) Math.pow(pass + 1.0, -SHRINK_EXPONENT);
    }

    /** Shrinks the disc for a pass. */
    public void startPass(long pass) {
        shrinkage = shrinkage(pass);
    }

    public float area(SurfacePoint point, boolean soft) {
        float pixel = Floats.max(sensor.pixelAreaNear(point.position), plan.leastPixelArea());
        return shrinkage * pixel * pixels(point, pixel, plan.merging(soft).pixels());
    }

    public float radius(SurfacePoint point, boolean soft) {
        return Floats.sqrt(area(point, soft) / Floats.PI);
    }

    // A wide disc is safe only where the surface is flat: elsewhere the light changes with every fold.
    static float pixels(SurfacePoint point, float pixelArea, float widest) {
        return Floats.clamp(point.flatArea() / pixelArea, DETAIL_PIXELS, widest);
    }
}
