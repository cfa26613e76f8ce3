package dev.fluence.exr;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Comparator;

/** The rules for the names of channels, attributes and types. */
final class Names {
    static final int MAX_BYTES = 255;
    /** A file with a longer name must say so in its version field. */
    static final int MAX_SHORT_BYTES = 31;

    /** Files sort by UTF-8 bytes, which differs from the order of Java's strings beyond U+FFFF. */
    static final Comparator<String> FILE_ORDER = Comparator.comparing(Names::bytes, Arrays::compareUnsigned);

    private Names() {}

    static byte[] bytes(String name) {
        return name.getBytes(StandardCharsets.UTF_8);
    }

    static void check(String name) {
        if (name.isEmpty() || name.indexOf(0) >= 0 || bytes(name).length > MAX_BYTES) {
            throw new IllegalArgumentException("a name needs 1 to 255 bytes and no NUL, unlike \"" + name + "\"");
        }
    }

    /** Quotes a name from a file so that it cannot put control characters in a message. */
    static String quote(String name) {
        return '"' + name.replaceAll("\\p{Cc}", "?") + '"';
    }
}
