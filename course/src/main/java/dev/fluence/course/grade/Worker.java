package dev.fluence.course.grade;

import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Outcome;
import dev.fluence.course.disk.Disk;
import dev.fluence.course.task.Assignment;
import dev.fluence.course.task.DeviceProgram;
import dev.fluence.kernels.Devices;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The process that runs a student's code. */
final class Worker {
    private static final Outcome DONE = new Outcome(1, List.of());

    private Worker() {}

    /** Takes the assignment, the seed, the device and then the steps, and works in the current folder. */
    public static void main(String[] arguments) throws IOException {
        // An endless loop must not outlive a grader that was killed.
        ProcessHandle.current().parent().ifPresent(Worker::haltAfter);
        Assignment<?> assignment = Assignment.named(arguments[0]);
        long seed = Long.parseLong(arguments[1]);
        Desk desk = new Desk(Path.of("").toAbsolutePath());
        Object work;
        try {
            work = assignment.runsOnDevice()
                    ? new DeviceProgram(
                            Devices.open(arguments[2]),
                            Files.readString(desk.sources().resolve(assignment.file())))
                    : StudentLoader.load(assignment, desk.folder());
        } catch (RuntimeException | Error thrown) {
            desk.post(Desk.LOAD, Outcome.failed(Finding.of(thrown)));
            return;
        }
        desk.post(Desk.LOAD, DONE);
        for (String step : List.of(arguments).subList(3, arguments.length)) {
            desk.post(
                    step,
                    step.equals(Desk.RENDER)
                            ? render(assignment, work, seed, desk)
                            : assignment.check(step, work, seed));
        }
    }

    private static Outcome render(Assignment<?> assignment, Object work, long seed, Desk desk) throws IOException {
        try {
            Disk.write(desk.picture(), assignment.render(work, seed).png());
            return DONE;
        } catch (RuntimeException | Error thrown) {
            return Outcome.failed(Finding.of(thrown));
        }
    }

    private static void haltAfter(ProcessHandle grader) {
        Thread watch = new Thread(() -> {
            grader.onExit().join();
            Runtime.getRuntime().halt(1);
        });
        watch.setDaemon(true);
        watch.start();
    }
}
