package dev.fluence.cli.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.cli.console.Messages;
import dev.fluence.cli.console.Units;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressTest {
    private final StringWriter shown = new StringWriter();

    @Test
    void theBarLeavesTheSlowFirstPassOutOfItsEstimate() {
        try (Progress progress = progress(true, 19L, null)) {
            progress.passDone(1, 6);
            progress.passDone(3, 8);
            progress.show(8);
        }
        assertThat(shown.toString())
                .contains("[" + "=".repeat(10) + " ".repeat(20) + "] 33%, 3 of 19 passes, 16 s left")
                .endsWith("\r\033[K");
    }

    @Test
    void theNearerLimitGivesTheTimeLeft() {
        try (Progress progress = progress(true, 1000L, Duration.ofSeconds(10))) {
            progress.passDone(1, 4);
            progress.show(4);
        }
        assertThat(shown.toString()).contains("40%, 1 of 1000 passes, 6 s left");
    }

    @Test
    void aLogGetsAFewPlainLinesInAnHour() {
        try (Progress progress = progress(false, null, Duration.ofHours(1))) {
            for (int second = 1; second <= 3600; second++) {
                progress.passDone(second, second);
                progress.show(second);
            }
        }
        assertThat(shown.toString())
                .hasLineCount(11)
                .startsWith("0%, 10 passes, 59 min 50 s left")
                .doesNotContain("\033");
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        new Messages(new PrintWriter(shown), true).warning("a\033[2Jb");
        assertThat(shown.toString().strip()).isEqualTo("warning: a?[2Jb");
    }

    @ParameterizedTest
    @CsvSource({"999, 999", "1000, 1.00k", "999499, 999k", "999500, 1.00M", "9223372036854775807, 9.22E"})
    void countsKeepThreeFigures(long count, String text) {
        assertThat(Units.count(count)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({"420, 0.42 s", "9999, 10.0 s", "99999, 1 min 40 s", "7800000, 2 h 10 min"})
    void timesSuitTheirSize(long millis, String text) {
        assertThat(Units.time(Duration.ofMillis(millis))).isEqualTo(text);
    }

    private Progress progress(boolean terminal, Long passes, Duration time) {
        return new Progress(
                new Messages(new PrintWriter(shown), terminal), Budget.of(passes, time, Duration.ZERO, 1, 1));
    }
}
