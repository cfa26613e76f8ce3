package dev.fluence.course.grade;

import dev.fluence.course.check.Finding;
import dev.fluence.course.disk.Disk;
import dev.fluence.course.stage.Picture;
import dev.fluence.course.task.Assignment;
import dev.fluence.course.task.DeviceProgram;
import dev.fluence.kernels.testing.Pocl;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** A student's file, loaded as the grader loads it but into this process, which is much quicker. */
record Answer(Assignment<?> assignment, Object work) {
    static Answer of(Assignment<?> assignment, String text, Path scratch) throws IOException {
        if (assignment.runsOnDevice()) {
            return new Answer(assignment, new DeviceProgram(Pocl.shared(), text));
        }
        Disk.write(scratch.resolve("student").resolve(assignment.file()), text);
        return new Answer(assignment, StudentLoader.load(assignment, scratch));
    }

    static String resource(String name) throws IOException {
        try (InputStream in = Answer.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }

    /** Returns what the checks find, in the order in which the student reads it. Each finding costs marks. */
    List<Finding> findings(long seed) {
        return assignment.parts().stream()
                .flatMap(part -> assignment.check(part.name(), work, seed).findings().stream())
                .toList();
    }

    Picture picture() {
        return assignment.render(work, 1);
    }
}
