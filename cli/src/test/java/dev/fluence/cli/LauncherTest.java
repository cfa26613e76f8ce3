package dev.fluence.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the launcher in a toy checkout, with scripts in place of Java and Maven. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LauncherTest {
    private static final String SYSTEM_TOOLS =
            "cat cksum cp dirname find grep head ln ls mkdir mkfifo mv readlink rm sed sleep sort tail tr uname uniq xargs";

    private static final String JAVA = """
            case $1 in
              -version) echo "openjdk version \\"${JAVA_IS:-17.0.2}\\" 2022-01-18" >&2; exit ;;
              --list-modules) echo "${MODULE_IS:-jdk.compiler}@17"; exit ;;
            esac
            echo 'WARNING: Using incubator modules: jdk.incubator.vector' >&2
            echo 'from a driver' >&2
            printf '%s\\n' "pid $$" "$0" "$@"
            exit 7
            """;

    private static final String MAVEN = """
            case $* in *--version) echo "Apache Maven ${MAVEN_IS:-3.8.7}"; exit ;; esac
            echo build >>builds
            sleep "${BUILD_TAKES:-0}"
            [ -z "${BUILD_ERROR:-}" ] || { echo "[ERROR] $BUILD_ERROR"; exit 1; }
            mkdir -p cli/target/lib && : >cli/target/cli-1.jar
            """;

    @TempDir
    Path folder;

    private final Map<String, String> environment = new HashMap<>();
    private Path checkout;
    private Path launcher;
    private Path source;

    @BeforeEach
    void makeCheckout() throws IOException {
        checkout = folder.toRealPath().resolve("my $checkout");
        source = Files.createDirectories(checkout.resolve("cli/src/main")).resolve("A.java");
        for (Path file : List.of(source, checkout.resolve("pom.xml"), checkout.resolve("cli/pom.xml"))) {
            Files.writeString(file, "one");
        }
        launcher = Files.copy(TestScenes.CHECKOUT.resolve("fluence"), checkout.resolve("fluence"), COPY_ATTRIBUTES);
        script("bin/java", JAVA);
        script("bin/mvn", MAVEN);
        for (String tool : SYSTEM_TOOLS.split(" ")) {
            Path real = Stream.of(System.getenv("PATH").split(":"))
                    .map(place -> Path.of(place, tool))
                    .filter(Files::isExecutable)
                    .findFirst()
                    .orElseThrow();
            Files.createSymbolicLink(folder.resolve("bin/" + tool), real);
        }
        environment.putAll(Map.of("PATH", folder.resolve("bin").toString(), "TMPDIR", folder.toString()));
    }

    @Test
    void becomesJavaThroughLinksAndKeepsEveryArgument() throws Exception {
        Files.createSymbolicLink(folder.resolve("first"), folder.toRealPath().relativize(launcher));
        launcher = Files.createSymbolicLink(folder.resolve("bin/second"), Path.of("../first"));
        environment.put("FLUENCE_JAVA_OPTS", "-Xmx1g *");
        Process process = start("render", "a b.pbrt", "", "*");
        Run run = finish(process);
        assertThat(run.code()).isEqualTo(7);
        assertThat(run.out().lines())
                .startsWith("pid " + process.pid())
                .containsSequence("-Xmx1g", "*", "-cp")
                .anyMatch(word -> word.startsWith(checkout + "/target/"))
                .endsWith(Main.class.getName(), "render", "a b.pbrt", "", "*");
    }

    @Test
    void hidesTheIncubatorWarningAndNothingElse() throws Exception {
        run();
        // Java stops reading a child's pipe when the child ends, which is before the filter does. A shell reads on.
        environment.put("FLUENCE", launcher.toString());
        launcher = script("pipeline", "\"$FLUENCE\" 2>&1 >/dev/null | cat");
        assertThat(run().out()).isEqualTo("from a driver\n");
    }

    @Test
    void buildsOnlyWhenTheSourcesDiffer() throws Exception {
        run();
        Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 1_000_000));
        run();
        assertThat(builds()).isEqualTo(1);
        Path stale = Files.createDirectories(checkout.resolve("cli/target/classes"));
        Files.setLastModifiedTime(Files.writeString(source, "two"), FileTime.fromMillis(0));
        run();
        assertThat(builds()).isEqualTo(2);
        assertThat(stale).as("classes that Maven would take for fresh").doesNotExist();
        Files.delete(source);
        run();
        assertThat(builds()).isEqualTo(3);
    }

    @Test
    void twoAtOnceShareOneBuild() throws Exception {
        environment.put("BUILD_TAKES", "1");
        for (Process process : List.of(start(), start())) {
            assertThat(finish(process).code()).isEqualTo(7);
        }
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void aDeadBuildsLockIsTakenOver() throws Exception {
        Process dead = new ProcessBuilder("uname", "-n").start();
        String owner = finish(dead).out().strip() + ":" + dead.pid();
        Path builds = Files.createDirectories(checkout.resolve("target/launcher"));
        Files.createSymbolicLink(builds.resolve("lock"), Path.of(owner));
        assertThat(run().code()).isEqualTo(7);
    }

    @Test
    void aFailedBuildSaysWhyAndIsTriedAgain() throws Exception {
        environment.put("BUILD_ERROR", "A.java:1 is wrong");
        Run run = run();
        assertThat(run.code()).isEqualTo(1);
        assertThat(run.err()).contains("A.java:1 is wrong", "the build failed", "build.log");
        environment.remove("BUILD_ERROR");
        assertThat(run().code()).isEqualTo(7);
    }

    @Test
    void javaHomeAndAChosenCollectorWin() throws Exception {
        Path java = script("a jdk/bin/java", JAVA);
        environment.put("JAVA_HOME", folder.resolve("a jdk").toString());
        environment.put("FLUENCE_JAVA_OPTS", "-XX:+UseZGC");
        assertThat(run().out().lines())
                .contains(java.toString())
                .filteredOn(word -> word.endsWith("GC"))
                .containsExactly("-XX:+UseZGC");
    }

    @ParameterizedTest
    @CsvSource({
        "JAVA_IS, 1.8.0_402, JDK 17 or later",
        "JAVA_IS, 11.0.22, is Java 11.0.22",
        "MODULE_IS, java.base, full JDK",
        "MAVEN_IS, 3.5.4, Maven 3.5.4 is too old",
        "JAVA_HOME, /nowhere, has no bin/java"
    })
    void aWrongToolIsNamed(String variable, String value, String words) throws Exception {
        environment.put(variable, value);
        run().assertRefused(1, words);
    }

    @ParameterizedTest
    @CsvSource({"java, Java is not installed", "mvn, Maven is not installed"})
    void anAbsentToolIsNamed(String tool, String words) throws Exception {
        Files.delete(folder.resolve("bin/" + tool));
        run().assertRefused(1, words);
    }

    private Path script(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, "#!/bin/sh\n" + text);
        assertThat(file.toFile().setExecutable(true)).isTrue();
        return file;
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    private Run run() throws Exception {
        return finish(start());
    }

    private Process start(String... args) throws IOException {
        List<String> command = new ArrayList<>(List.of(launcher.toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().clear();
        builder.environment().putAll(environment);
        return builder.start();
    }

    private static Run finish(Process process) throws Exception {
        String err = new String(process.getErrorStream().readAllBytes());
        String out = new String(process.getInputStream().readAllBytes());
        return new Run(process.waitFor(), out, err);
    }
}
