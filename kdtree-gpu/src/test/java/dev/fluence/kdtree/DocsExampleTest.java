package dev.fluence.kdtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's example compiles against the public API, and prints what the manual says. */
class DocsExampleTest {
    @Test
    void compilesAndRuns(@TempDir Path folder) throws Exception {
        String page = Files.readString(Path.of("..", "docs", "kdtree.md"));
        String example = firstBlock(page, "java");
        Path source = Files.writeString(
                folder.resolve("Example.java"),
                "import dev.fluence.kdtree.*; class Example { public static void main(String[] args) {\n" + example
                        + "}}");
        assertThat(example.lines().count()).isLessThanOrEqualTo(10);
        assertThat(Jvm.output(source.toString())).isEqualToNormalizingNewlines(firstBlock(page, "text"));
    }

    private static String firstBlock(String page, String language) {
        Matcher block = Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
                .matcher(page);
        assertThat(block.find()).as("the page has a block of %s", language).isTrue();
        return block.group(1);
    }
}
