package dev.fluence.cli.farm;

import java.util.List;
import java.util.stream.Collectors;

/** Writes words so that a POSIX shell reads them back unchanged. */
final class Shell {
    private Shell() {}

    static String quote(String word) {
        return word.matches("[A-Za-z0-9_@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }

    static String join(List<String> words) {
        return words.stream().map(Shell::quote).collect(Collectors.joining(" "));
    }
}
