package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class HelpTest {
    @Test
    void everyCommandHasAnExampleAndTheManualNamesAllItsOptions() throws IOException {
        String manual = Files.readString(TestScenes.CHECKOUT.resolve("docs/command-line.md"));
        List<String> commands =
                matches("(?m)(?<=^  )[a-z]+(?=  )", Run.of().assertDone().out());
        assertThat(commands).contains("render", "compare", "devices", "doctor");
        for (String command : commands) {
            String help = Run.of(command, "--help").assertDone().out();
            assertThat(help).containsPattern("Examples?:\\R").contains("fluence " + command);
            assertThat(manual).contains("fluence " + command).contains(matches("--[a-z][a-z-]+", help));
        }
    }

    @Test
    void helpHasExamplesAndListsOtherPeoplesIntegrators() {
        assertThat(Run.of("render", "--help").out()).contains("Examples:", "fluence render scenes/", "probe");
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
