package dev.fluence.cli;

import dev.fluence.render.Frame;
import dev.fluence.render.Integrator;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.RenderContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;

/**
 * The path tracer, but pass n waits while the current folder has a file "hold-n", and says so with its process's id. A
 * test can thus catch another process at a known pass, however slow the machine.
 */
public final class GatedIntegrator implements Integrator {
    @Override
    public String name() {
        return "gated";
    }

    @Override
    public PassRenderer prepare(RenderContext context) {
        PassRenderer path = Integrator.named("path").prepare(context);
        return new PassRenderer() {
            @Override
            public void render(long pass, Frame frame) {
                Path gate = Path.of("hold-" + pass);
                if (Files.exists(gate)) {
                    System.out.println("held " + ProcessHandle.current().pid());
                }
                while (Files.exists(gate)) {
                    context.workers().checkCancelled();
                    LockSupport.parkNanos(20_000_000);
                }
                path.render(pass, frame);
            }

            @Override
            public int samplesPerPixel() {
                return path.samplesPerPixel();
            }
        };
    }
}
