package dev.fluence.io;

import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import java.nio.file.Path;

/**
 * One kind of thing in a scene that was skipped or approximated, at the first place where it occurs.
 *
 * @param line counted from 1, or 0 if there is none
 * @param count how often this kind occurs
 */
public record Warning(Path file, long line, String message, long count) {
    /** Returns one line for the user: {@code file:line: message}. */
    @Override
    public String toString() {
        String more = count > 1 ? " (and " + (count - 1) + " more of this kind)" : "";
        return Text.printable(new Place(file, line) + ": " + message + more);
    }
}
