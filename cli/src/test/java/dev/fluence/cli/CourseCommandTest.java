package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CourseCommandTest {
    @TempDir
    Path folder;

    @Test
    void gradesOneStarterWhoseOtherPartsComeWritten() {
        Path starter = folder.resolve("ada");
        Path grades = folder.resolve("grades");
        assertThat(Run.of("course", "new", "tree", starter, "--parts", "build=4")
                        .assertDone()
                        .err())
                .contains("--assignment tree --parts build=4");
        assertThat(Run.of("course", "grade", starter, "-o", grades).assertDone().out())
                .contains("76.00 / 100.00  ada");
        assertThat(grades.toFile().list()).containsExactlyInAnyOrder("index.html", "results.json", "grades.csv");
    }

    @Test
    void refusesBadInputAndWritesNothing() throws IOException {
        Path fresh = folder.resolve("fresh");
        Path notes = Files.writeString(folder.resolve("notes.txt"), "");
        Run.of("course").assertRefused(2, "fluence course --help");
        Run.of("course", "new", "shade", fresh).assertRefused(1, "shade", "emit, trace");
        Run.of("course", "new", "emit", fresh, "--parts", "pwoer").assertRefused(1, "pwoer", "power, cone");
        Run.of("course", "new", "emit", fresh, "--parts", "power=-1").assertRefused(1, "power=-1");
        Run.of("course", "new", "emit", folder).assertRefused(1, "new or empty");
        Run.of("course", "grade", fresh).assertRefused(1, "not a folder");
        Run.of("course", "grade", folder, "-o", fresh).assertRefused(1, "Emitter.java");
        Run.of("course", "grade", folder, "--assignment", "emit", "-o", notes).assertRefused(1, "is a file");
        Run.of("course", "grade", folder, "--assignment", "emit", "--memory", 1).assertRefused(1, "128 MB");
        Run.of("course", "grade", folder, "--assignment", "kernels", "--device", "opencl:99", "-o", fresh)
                .assertRefused(1, "opencl");
        assertThat(folder.toFile().list()).containsExactly("notes.txt");
    }

    @Test
    void theManualNamesEveryOption() throws IOException {
        String help = Run.of("course", "new", "--help").assertDone().out()
                + Run.of("course", "grade", "--help").assertDone().out();
        String manual = Files.readString(TestScenes.CHECKOUT.resolve("docs/course.md"));
        assertThat(Pattern.compile("--(?!help|verbose)[a-z-]+").matcher(help).results())
                .isNotEmpty()
                .allSatisfy(option -> assertThat(manual).contains(option.group()));
    }
}
