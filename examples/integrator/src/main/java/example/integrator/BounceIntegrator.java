package example.integrator;

import dev.fluence.gi.Part;
import dev.fluence.gi.Solution;
import dev.fluence.gi.SolveSettings;
import dev.fluence.gi.Solver;
import dev.fluence.render.Frame;
import dev.fluence.render.Integrator;
import dev.fluence.render.Layer;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.RenderContext;

/** Shows only the light that has bounced off a rough surface before it reaches the one seen. */
public final class BounceIntegrator implements Integrator {
    @Override
    public String name() {
        return "bounce";
    }

    @Override
    public PassRenderer prepare(RenderContext context) {
        try (Solver solver =
                new Solver(SolveSettings.DEFAULT.withPhotons(100_000).withCausticPhotons(0), context)) {
            return new Passes(context, solver.solve(context.scene()));
        }
    }

    private record Passes(RenderContext context, Solution solution) implements PassRenderer {
        @Override
        public void render(long pass, Frame frame) {
            float[] pixels = frame.pixels(Layer.INDIRECT);
            float[] origins = new float[pixels.length];
            float[] directions = new float[pixels.length];
            context.cameraRays(pass, 0, origins, directions);
            solution.meter()
                    .only(Part.INDIRECT)
                    .withSamples(samplesPerPixel())
                    .withSeed(pass)
                    .radiance(origins, directions, pixels);
        }

        @Override
        public int samplesPerPixel() {
            return 4;
        }

        @Override
        public void close() {
            solution.close();
        }
    }
}
