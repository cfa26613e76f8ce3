package dev.fluence.path;

import dev.fluence.render.Frame;
import dev.fluence.render.Integrator;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.RenderContext;
import java.util.List;

/**
 * A path tracer with light sampling and multiple importance sampling. It has no bias, which makes it the cross-check
 * for the others, but it cannot find the caustics of point, spot and distant lights.
 */
public final class PathIntegrator implements Integrator {
    private static final float ROULETTE_BELOW = 0.25f;

    @Override
    public String name() {
        return "path";
    }

    @Override
    public PassRenderer prepare(RenderContext context) {
        List<Path> paths = context.workers().eachWith(() -> new Path(context));
        SampleCounts samples = SampleCounts.of(context);
        return new PassRenderer() {
            @Override
            public void render(long pass, Frame frame) {
                context.statistics()
                        .time("camera paths", () -> CameraPass.render(context, paths, pass, samples, frame));
            }

            @Override
            public int samplesPerPixel() {
                return samples.least();
            }
        };
    }

    private static final class Path extends CameraPath {
        Path(RenderContext context) {
            super(context);
        }

        @Override
        protected void trace() {
            while (advance()) {
                walker.shade();
                if (walker.bsdf.isRough()) {
                    sampleLights();
                }
                if (!bounce() || !walker.survives(ROULETTE_BELOW)) {
                    return;
                }
            }
        }
    }
}
