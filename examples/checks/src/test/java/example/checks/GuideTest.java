package example.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class GuideTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)(?:<!-- (\\S+) -->\\R)?```(?:java|xml)\\R(.*?)```");

    @Test
    void everyBlockOfCodeIsCutFromTheExampleThatItNames() throws IOException {
        String guide = Files.readString(Programs.CHECKOUT.resolve("docs/embedding.md"));
        List<MatchResult> blocks = BLOCK.matcher(guide).results().toList();
        assertThat(blocks).anySatisfy(block -> {
            assertThat(block.group(1)).endsWith("TenLines.java");
            assertThat(block.group(2)).hasLineCount(10);
        });
        for (MatchResult block : blocks) {
            assertThat(block.group(1)).as("the source of%n%s", block.group(2)).startsWith("examples/");
            assertThat(lines(Files.readString(Programs.CHECKOUT.resolve(block.group(1)))))
                    .containsSequence(lines(block.group(2)));
        }
    }

    private static List<String> lines(String text) {
        return text.lines().map(String::strip).toList();
    }
}
