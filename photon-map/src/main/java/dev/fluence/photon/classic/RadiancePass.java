package dev.fluence.photon.classic;

import dev.fluence.gi.Meter;
import dev.fluence.gi.Part;
import dev.fluence.gi.Solution;
import dev.fluence.render.Frame;
import dev.fluence.render.Layer;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.RenderContext;
import java.util.Map;

/** A pass sends one camera ray through each pixel, and asks a solution for its radiance. */
final class RadiancePass implements PassRenderer {
    // The paths of a ray share its caustic estimate, which costs about as much as these do together.
    private static final int PATHS = 8;
    // Enough rays for a GPU, and few enough that their arrays stay small beside the picture's.
    private static final int RAYS_IN_BATCH = 1 << 20;

    private final RenderContext context;
    private final Solution solution;
    private float[] origins = {};
    private float[] directions = {};
    private float[] radiances = {};

    RadiancePass(RenderContext context, Solution solution) {
        this.context = context;
        this.solution = solution;
    }

    @Override
    public void render(long pass, Frame frame) {
        Meter meter = solution.meter()
                .withSamples(PATHS)
                .withSeed(pass ^ Long.reverse(context.settings().seed()));
        Map<Layer, Meter> meters = context.settings().layers()
                ? Map.of(
                        Layer.DIRECT, meter.only(Part.DIRECT),
                        Layer.INDIRECT, meter.only(Part.INDIRECT),
                        Layer.CAUSTIC, meter.only(Part.CAUSTIC))
                : Map.of(Layer.DIRECT, meter);
        int batches = (frame.width() * frame.height() - 1) / RAYS_IN_BATCH + 1;
        int rows = (frame.height() - 1) / batches + 1;
        context.statistics().time("gather", () -> {
            for (int top = 0; top < frame.height(); top += rows) {
                makeRays(pass, frame.width(), top, Math.min(rows, frame.height() - top));
                int start = 3 * frame.width() * top;
                meters.forEach((layer, part) -> System.arraycopy(
                        part.radiance(origins, directions, radiances),
                        0,
                        frame.pixels(layer),
                        start,
                        radiances.length));
            }
        });
    }

    @Override
    public int samplesPerPixel() {
        return PATHS;
    }

    @Override
    public String device() {
        return solution.device();
    }

    @Override
    public void close() {
        solution.close();
    }

    private void makeRays(long pass, int width, int top, int rows) {
        if (origins.length != 3 * width * rows) {
            origins = new float[3 * width * rows];
            directions = new float[origins.length];
            radiances = new float[origins.length];
        }
        context.cameraRays(pass, top, origins, directions);
    }
}
