package dev.fluence.cli.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.cli.console.Messages;
import dev.fluence.cli.console.Units;
import dev.fluence.render.Passes;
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
    void aResumedRenderCountsTheEarlierPassesAndTimesOnlyItsOwn() {
        Budget budget = Budget.of(Passes.range(0, 100), null, null, 1);
        try (Progress progress =
                new Progress(new Messages(new PrintWriter(shown), true), budget, Passes.range(0, 70))) {
            progress.passDone(71, 2);
            progress.passDone(75, 10);
            progress.show(10);
        }
        assertThat(shown.toString()).contains("75%, 75 of 100 passes, 50 s left");
    }

    @Test
    void halfTheNoiseTakesFourTimesThePasses() {
        Budget budget = Budget.of(null, null, 0.01, 1);
        try (Progress progress = new Progress(new Messages(new PrintWriter(shown), true), budget, Passes.NONE)) {
            progress.passDone(1, 1);
            progress.passDone(10, 10);
            progress.noiseMeasured(0.02);
            progress.show(10);
        }
        assertThat(shown.toString()).contains("25%, 10 passes, noise 2.00%, 30 s left");
    }

    @Test
    void savingSparesShortRendersAndTakesAHundredthOfLongOnes() {
        SaveTimer timer = new SaveTimer(null);
        assertThat(timer.isDue(9, 1000)).isFalse();
        assertThat(timer.isDue(10, 4)).isFalse();
        assertThat(timer.isDue(10, 1000)).isTrue();
        timer.saved(10, 13);
        assertThat(timer.isDue(312, 1000)).isFalse();
        assertThat(timer.isDue(313, 1000)).isTrue();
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
        Budget budget = Budget.of(passes == null ? null : Passes.range(0, passes), time, null, 1);
        return new Progress(new Messages(new PrintWriter(shown), terminal), budget, Passes.NONE);
    }
}
