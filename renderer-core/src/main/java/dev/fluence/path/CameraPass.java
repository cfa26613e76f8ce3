package dev.fluence.path;

import dev.fluence.render.Frame;
import dev.fluence.render.RenderContext;
import dev.fluence.world.Tiles;
import java.util.List;

/** The camera's half of a pass: a few paths through every pixel, on all threads. */
public final class CameraPass {
    private CameraPass() {}

    /** Adds one pass to the frame, with one of {@code paths} for each worker. */
    public static void render(
            RenderContext context, List<? extends CameraPath> paths, long pass, SampleCounts samples, Frame frame) {
        Tiles.forEachPixel(context.workers(), frame.width(), frame.height(), (worker, x, y) -> paths.get(worker)
                .renderPixel(x, y, pass, samples.at(y * frame.width() + x), frame));
        paths.forEach(path -> context.statistics().count("rays", path.takeRayCount()));
    }
}
