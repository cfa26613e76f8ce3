package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.cli.console.Host;
import dev.fluence.cli.console.Interrupts;
import dev.fluence.cli.console.Messages;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** What one command did. */
record Run(int code, String out, String err) {
    /** Runs a command in this process. */
    static Run of(Object... args) {
        return of(new Interrupts(() -> {}), Duration.ZERO, args);
    }

    /** Runs a command in this process, whose age stands still. */
    static Run of(Interrupts interrupts, Duration age, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        PrintWriter errors = new PrintWriter(err);
        Host host = new Host(new PrintWriter(out), errors, new Messages(errors, false), interrupts, () -> age);
        int code = Main.run(host, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Run(code, out.toString(), err.toString());
    }

    /** Returns the words that start Fluence in a process of its own, with one option for Java. */
    static List<String> javaCommand(String option) {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classes = System.getProperty("java.class.path");
        return List.of(java, "-XX:TieredStopAtLevel=1", option, "-cp", classes, Main.class.getName());
    }

    /** Sets up a process that runs in a folder, and leaves its messages there in the file "stderr". */
    static ProcessBuilder process(List<String> command, Path folder) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }

    Run assertDone() {
        assertThat(code).as(err).isZero();
        return this;
    }

    /** Checks for this code, and for one line that holds all the words. */
    void assertRefused(int expectedCode, String... words) {
        assertThat(err).hasLineCount(1).startsWith("fluence: ").contains(words).doesNotContain("internal error");
        assertThat(code).isEqualTo(expectedCode);
    }
}
