package dev.fluence.photon.classic;

import dev.fluence.geometry.Ray;
import dev.fluence.gi.Meter;
import dev.fluence.gi.Part;
import dev.fluence.gi.Solution;
import dev.fluence.render.Frame;
import dev.fluence.render.Layer;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.RenderContext;
import dev.fluence.sampling.Hash;
import dev.fluence.sampling.Sampler;
import dev.fluence.world.Tiles;
import java.util.List;
import org.joml.Vector3f;

/** A pass sends one camera ray through each pixel, and asks a solution for its radiance. */
final class RadiancePass implements PassRenderer {
    // The paths of a ray share its caustic estimate, which costs about as much as these do together.
    private static final int PATHS = 8;

    private record Reading(Layer layer, Meter meter) {}

    private record Scratch(Sampler sampler, Ray ray, Vector3f radiance) {}

    private final RenderContext context;
    private final Solution solution;
    private final List<Scratch> scratches;
    private final int key;

    RadiancePass(RenderContext context, Solution solution) {
        this.context = context;
        this.solution = solution;
        scratches = context.workers().eachWith(() -> new Scratch(new Sampler(), new Ray(), new Vector3f()));
        key = Hash.stream(context.settings().seed(), 0);
    }

    @Override
    public void render(long pass, Frame frame) {
        Meter meter = solution.meter().withSamples(PATHS).withSeed(pass ^ (long) key << Integer.SIZE);
        Reading[] readings = context.settings().layers()
                ? new Reading[] {
                    new Reading(Layer.DIRECT, meter.only(Part.DIRECT)),
                    new Reading(Layer.INDIRECT, meter.only(Part.INDIRECT)),
                    new Reading(Layer.CAUSTIC, meter.only(Part.CAUSTIC))
                }
                : new Reading[] {new Reading(Layer.DIRECT, meter)};
        Tiles.PixelTask pixel = (worker, x, y) -> renderPixel(scratches.get(worker), readings, x, y, pass, frame);
        context.statistics()
                .time("gather", () -> Tiles.forEachPixel(context.workers(), frame.width(), frame.height(), pixel));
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

    private void renderPixel(Scratch scratch, Reading[] readings, int x, int y, long pass, Frame frame) {
        int pixel = y * frame.width() + x;
        scratch.sampler.start(Hash.combine(key, pixel), pass);
        context.sensor().sampleRay(x, y, scratch.sampler, scratch.ray);
        for (Reading reading : readings) {
            Vector3f radiance = reading.meter.radiance(scratch.ray.origin, scratch.ray.direction, scratch.radiance);
            float[] pixels = frame.pixels(reading.layer);
            for (int channel = 0; channel < 3; channel++) {
                pixels[3 * pixel + channel] += radiance.get(channel);
            }
        }
    }
}
