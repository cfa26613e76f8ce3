package dev.fluence.io.obj;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.Numbers;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import dev.fluence.io.source.TextScanner;
import java.util.regex.Pattern;

/** The syntax that OBJ and MTL share: a keyword starts a line, # starts a comment, and a backslash joins lines. */
final class Statements {
    private static final int DOS_END_OF_FILE = 0x1a;
    private static final Pattern KEYWORD = Pattern.compile("\\p{Graph}+");
    private static final Pattern COMMENT = Pattern.compile("\\s#");

    private Statements() {}

    /** Moves to the next word, and returns whether the file has one. */
    static boolean hasStatement(TextScanner text) {
        return text.skipWhitespace() && text.peek() != DOS_END_OF_FILE;
    }

    /** Moves to the next argument, and returns whether the statement has one. */
    static boolean hasArgument(TextScanner text) {
        while (text.hasWord() && text.peek() == '\\') {
            text.skipLine();
        }
        return text.hasWord() && text.peek() != '#' && text.peek() != DOS_END_OF_FILE;
    }

    /** Reads a number that must be there. */
    static float number(TextScanner text) {
        if (!hasArgument(text)) {
            throw Numbers.notANumber(text.place(), "");
        }
        return (float) text.numberBefore('#');
    }

    /** Returns a name less any comment after it. Try it second: names such as "Material #25" are common. */
    static String withoutComment(String name) {
        return COMMENT.split(name, 2)[0].strip();
    }

    /** Returns a file's name less the quotes that some exporters put round it. */
    static String unquoted(String name) {
        return name.length() > 1 && name.startsWith("\"") && name.endsWith("\"")
                ? name.substring(1, name.length() - 1)
                : name;
    }

    /** Warns of a statement that is not known. Where that is not even a word, the file is damaged. */
    static void reportUnknown(String keyword, String format, Place place, Diagnostics diagnostics) {
        if (!KEYWORD.matcher(keyword).matches() || keyword.startsWith("<")) {
            throw place.error(Text.quote(keyword) + " cannot be part of an " + format + " file", BadInput.FETCH_AGAIN);
        }
        if (keyword.equals("version")) {
            throw place.error("this is a Git LFS pointer, not the " + format + " file", "run git lfs pull");
        }
        String message = "the " + format + " statement " + Text.quote(keyword) + " is not known, and is skipped";
        diagnostics.warn(format + " statement", place, message);
    }
}
