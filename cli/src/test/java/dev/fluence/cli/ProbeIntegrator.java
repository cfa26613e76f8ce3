package dev.fluence.cli;

import dev.fluence.render.Frame;
import dev.fluence.render.Integrator;
import dev.fluence.render.Layer;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.RenderContext;
import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongConsumer;

/** A third party's integrator. Pass n paints everything n + 1, so a film of p passes reads (p + 1) / 2. */
public final class ProbeIntegrator implements Integrator {
    static final int SAMPLES_PER_PASS = 4;

    /** Names a pass that says "stalled" on standard output, and never ends unless it is cancelled. */
    static final String STALL_PROPERTY = "probe.stall";

    static volatile LongConsumer beforePass = pass -> {};
    static volatile RenderContext prepared;

    @Override
    public String name() {
        return "probe";
    }

    @Override
    public Set<String> options() {
        return Set.of("photons", "neighbours", "device");
    }

    @Override
    public PassRenderer prepare(RenderContext context) {
        prepared = context;
        return new PassRenderer() {
            @Override
            public void render(long pass, Frame frame) {
                beforePass.accept(pass);
                if (pass == Long.getLong(STALL_PROPERTY, -1)) {
                    stall(context);
                }
                context.workers().checkCancelled();
                context.statistics().time("paint", () -> Arrays.fill(frame.pixels(Layer.DIRECT), pass + 1));
                context.statistics().count("strokes", 1500);
            }

            @Override
            public int samplesPerPixel() {
                return SAMPLES_PER_PASS;
            }
        };
    }

    private static void stall(RenderContext context) {
        System.out.println("stalled");
        while (true) {
            context.workers().checkCancelled();
            LockSupport.parkNanos(1_000_000);
        }
    }
}
