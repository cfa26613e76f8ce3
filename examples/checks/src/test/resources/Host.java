package host;

import dev.fluence.gi.Solution;
import dev.fluence.gi.SolveSettings;
import dev.fluence.gi.Solver;
import dev.fluence.io.ImageFiles;
import dev.fluence.io.OutputOptions;
import dev.fluence.io.Picture;
import dev.fluence.io.SceneFiles;
import dev.fluence.kernels.DeviceException;
import dev.fluence.render.Integrator;
import dev.fluence.scene.Scene;
import example.light.TenLines;
import java.io.IOException;
import java.nio.file.Path;

/** Touches each library from a named module. The argument is a scene file. */
public final class Host {
    private Host() {}

    public static void main(String[] args) throws IOException {
        TenLines.main(args);
        System.out.println(Integrator.all().stream().map(Integrator::name).toList());
        ImageFiles.write(new Picture(8, 1, new float[24]), Path.of("black.exr"), OutputOptions.DEFAULT);
        System.out.println("EXR is " + ImageFiles.read(Path.of("black.exr")).width() + " wide");
        Scene scene = SceneFiles.load(Path.of(args[0])).scene();
        SolveSettings few = SolveSettings.DEFAULT.withPhotons(100).withCausticPhotons(0);
        try (Solver solver = new Solver(few.withDevice("auto"));
                Solution solution = solver.solve(scene)) {
            System.out.println("auto: " + solution.device());
        }
        try (Solver solver = new Solver(few.withDevice("opencl:99"))) {
            solver.solve(scene).close();
        } catch (DeviceException e) {
            System.out.println(e.getMessage());
        }
    }
}
