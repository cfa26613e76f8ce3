package dev.fluence.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fluence.course.task.Assignment;
import dev.fluence.course.task.DeviceProgram;
import dev.fluence.course.task.Model;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.Devices;
import dev.fluence.kernels.testing.FakeCuda;
import dev.fluence.kernels.testing.NeedsNvcc;
import dev.fluence.kernels.testing.Pocl;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StarterTest {
    @TempDir
    Path project;

    @ParameterizedTest
    @MethodSource("dev.fluence.course.task.Assignment#all")
    void holdsNoSolution(Assignment<?> assignment) throws IOException {
        Course.createProject(assignment.name(), "", project);
        String stubs = Files.readString(source(assignment));
        assignment.parts().forEach(part -> assertThat(stubs).contains("TODO " + part.name() + ": "));
        assertThat(stubs).doesNotContain("BEGIN", "// END", "for (", "while (", "if (");
        try (ZipFile jar = new ZipFile(project.resolve("lib/fluence-course.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .contains("dev/fluence/course/task/Practice.class")
                    .noneMatch(name -> name.matches(".*(solution|Model|photons\\.cu|programs/tree).*"));
        }
    }

    @Test
    void buildsWithMavenAwayFromTheCheckoutAndGivesTheOtherParts() throws Exception {
        assertThat(Course.createProject("search", "nearest=7.5,offer", project)).isEqualTo("offer=15,nearest=7.5");
        Path source = source(Assignment.named("search"));
        String stubs = Files.readString(source);
        assertThat(stubs).contains("TODO offer", "TODO nearest", "int far").doesNotContain("TODO step");

        Files.writeString(source, Model.text(Assignment.named("search")));
        assertThat(maven()).contains("22.5 / 22.5");
        assertThat(project.resolve("search.png")).isNotEmptyFile();
    }

    @Test
    void theKernelsStarterBuildsAndFindsItsDevice() throws Exception {
        String device = Pocl.id();
        Course.createProject("kernels", "nearest", project);
        assertThat(maven("-Dexec.args=" + device)).contains("Running on " + device, "0 / 30", "Not written yet");
    }

    @Test
    @NeedsNvcc
    void theModelKernelsPassThroughCudaOnTheTestDriver() throws IOException {
        FakeCuda.prepare(Model.text(Assignment.named("kernels")));
        assertThat(FakeCuda.run(List.of(), OnCuda.class).lines()).containsExactly("1.0", "1.0", "1.0");
    }

    /** Prints the credit for each part. */
    static final class OnCuda {
        public static void main(String[] arguments) {
            Assignment<?> kernels = Assignment.named("kernels");
            try (Device device = Devices.open("cuda")) {
                DeviceProgram work = new DeviceProgram(device, Model.text(kernels));
                kernels.parts()
                        .forEach(part -> System.out.println(
                                kernels.check(part.name(), work, 0).credit()));
            }
        }
    }

    private Path source(Assignment<?> assignment) {
        return project.resolve(assignment.runsOnDevice() ? "src/main/kernels" : "src/main/java/student")
                .resolve(assignment.file());
    }

    /** Runs the command in the starter's README. */
    private String maven(String... options) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(f -> new File(f, "mvn").canExecute()),
                "mvn is not on the PATH");
        List<String> command = List.of("mvn", "-q", "compile", "exec:java");
        assertThat(project.resolve("README.md")).content().contains(String.join(" ", command));
        Path log = project.resolve("maven.log");
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(command.stream(), Stream.of(options)).toList())
                .directory(project.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        Process process = builder.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).as("Maven ends").isTrue();
            assertThat(process.exitValue()).as(Files.readString(log)).isZero();
            return Files.readString(log);
        } finally {
            process.destroyForcibly();
        }
    }
}
