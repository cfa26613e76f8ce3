package dev.fluence.course.task;

import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Outcome;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceException;
import dev.fluence.kernels.Devices;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** What a starter project runs: its own copy of the checks, and then the scene. */
public final class Practice {
    private static final long SEED = 1;

    private Practice() {}

    /** Prints the marks of the student's work, and writes {@code NAME.png}. */
    public static void run(String name, String parts, Object work, PrintStream out) throws IOException {
        Rubric rubric = Rubric.parse(Assignment.named(name), parts);
        double total = 0;
        for (String part : rubric.points().keySet()) {
            out.printf("%-12s", part);
            out.flush();
            Outcome outcome = rubric.assignment().check(part, work, SEED);
            total += rubric.earned(part, outcome);
            out.println(Rubric.format(rubric.earned(part, outcome)) + " / " + Rubric.format(rubric.pointsFor(part)));
            out.print(outcome.explanation().indent(4));
        }
        out.printf("%-12s%s / %s%n", "total", Rubric.format(total), Rubric.format(rubric.total()));
        Path file = Path.of(name + ".png");
        try {
            Files.write(file, rubric.assignment().render(work, SEED).png());
            out.println("Wrote " + file + ". Compare it with handout/expected.jpg.");
        } catch (RuntimeException e) {
            out.println("No picture yet: " + Finding.of(e).evidence());
        }
    }

    /** Does the same for a file of kernels, on the device that the first argument names, or else on OpenCL. */
    public static void runKernels(String parts, String file, String[] arguments, PrintStream out) throws IOException {
        try (Device device = Devices.open(arguments.length > 0 ? arguments[0] : "opencl")) {
            out.println("Running on " + device);
            run("kernels", parts, new DeviceProgram(device, Files.readString(Path.of(file))), out);
        } catch (DeviceException | Finding e) {
            out.println(e.getMessage());
        }
    }
}
