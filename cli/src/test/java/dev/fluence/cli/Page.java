package dev.fluence.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual. */
record Page(Path file) {
    /** Returns the pages at the top of the checkout, and those in docs/. */
    static List<Page> all() throws IOException {
        try (Stream<Path> top = Files.list(TestScenes.CHECKOUT);
                Stream<Path> docs = Files.walk(TestScenes.CHECKOUT.resolve("docs"))) {
            return Stream.concat(top, docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .map(Page::new)
                    .toList();
        }
    }

    /** Returns where its links and pictures point. */
    List<String> links() {
        return Stream.concat(find("\\]\\(([^)\\s]+)\\)", prose()), find("(?m)^\\[[^]]+]: (\\S+)", prose()))
                .toList();
    }

    /** Returns the labels of links written as {@code [text][label]} that nothing on the page defines. */
    List<String> undefinedLabels() {
        return find("\\]\\[([^]]+)]", prose().replaceAll("`[^`]*`", "code"))
                .filter(label -> !prose().contains("\n[" + label + "]: "))
                .toList();
    }

    /** Returns what may follow the # of a link to this page. */
    List<String> anchors() {
        return find("(?m)^#+ (.*)", prose())
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\d _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    /** Returns the lines of its code blocks that run Fluence, less those that have a PLACEHOLDER. */
    List<String> commands() {
        return find("(?m)^ {4,}(.*\\./fluence .*)", text())
                .filter(Pattern.compile("\\s\\[?[A-Z]{3,}\\b").asPredicate().negate())
                .toList();
    }

    /** Returns the benchmarks that it names. */
    List<String> benchmarks() {
        return find("benchmarks/run ([a-z]+)", text()).toList();
    }

    @Override
    public String toString() {
        return TestScenes.CHECKOUT.relativize(file).toString();
    }

    private String prose() {
        return text().replaceAll("(?s)```.*?```", "");
    }

    private String text() {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Stream<String> find(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1));
    }
}
