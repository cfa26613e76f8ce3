package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.cli.console.Host;
import dev.fluence.cli.console.Interrupts;
import dev.fluence.cli.console.Messages;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Arrays;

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
