package dev.fluence.course.task;

import dev.fluence.course.disk.Resources;
import dev.fluence.course.solution.Emitter;
import dev.fluence.course.solution.Estimator;
import dev.fluence.course.solution.Finder;
import dev.fluence.course.solution.Tracer;
import dev.fluence.course.solution.TreeBuilder;
import dev.fluence.course.stage.Picture;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.Devices;
import java.util.stream.Stream;

/** The model solutions, as text and as working code. Neither goes into a starter project. */
public final class Model {
    private Model() {}

    /** Returns the solution as a student would hand it in, with the marks that stubs are cut at. */
    public static String text(Assignment<?> assignment) {
        return Resources.text("sources/solution/" + assignment.file())
                .replace("package dev.fluence.course.solution;", "package student;");
    }

    /** Renders the picture that a right answer gives. */
    public static Picture picture(Assignment<?> assignment, long seed, String device) {
        if (assignment.runsOnDevice()) {
            try (Device opened = Devices.open(device)) {
                return assignment.render(new DeviceProgram(opened, text(assignment)), seed);
            }
        }
        Object solution = Stream.of(new Emitter(), new Tracer(), new TreeBuilder(), new Finder(), new Estimator())
                .filter(assignment.type()::isInstance)
                .findFirst()
                .orElseThrow();
        return assignment.render(solution, seed);
    }
}
