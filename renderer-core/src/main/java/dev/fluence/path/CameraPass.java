package dev.fluence.path;

import dev.fluence.camera.Sensor;
import dev.fluence.render.Frame;
import dev.fluence.render.RenderContext;
import dev.fluence.world.Tiles;
import java.util.List;

/** The camera's half of a pass: a few paths through every pixel, on all threads. */
public final class CameraPass {
    // Fewer paths than this do not repay the handing of a pass to the threads.
    private static final int LEAST_PATHS = 1 << 16;
    private static final int MOST_SAMPLES = 16;

    private CameraPass() {}

    /** Returns how many samples a pixel should have in each pass: a power of two, which Sobol's sequence suits. */
    public static int samplesPerPixel(Sensor sensor) {
        int wanted = LEAST_PATHS / (sensor.width() * sensor.height());
        return Integer.highestOneBit(Math.max(1, Math.min(wanted, MOST_SAMPLES)));
    }

    /** Adds one pass to the frame, with one of {@code paths} for each worker. */
    public static void render(
            RenderContext context, List<? extends CameraPath> paths, long pass, int samples, Frame frame) {
        Tiles.forEachPixel(context.workers(), frame.width(), frame.height(), (worker, x, y) -> paths.get(worker)
                .renderPixel(x, y, pass, samples, frame));
        paths.forEach(path -> context.statistics().count("rays", path.takeRayCount()));
    }
}
