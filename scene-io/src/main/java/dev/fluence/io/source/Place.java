package dev.fluence.io.source;

import java.nio.file.Path;
import java.util.function.Supplier;

/** A line of a file, counted from 1; or the whole file, as line 0. */
public record Place(Path file, long line) {
    /** Returns the place that is a whole file. */
    public static Place of(Path file) {
        return new Place(file, 0);
    }

    /** Returns the exception to throw for a fault here. Both texts are lower-case clauses with no full stop. */
    public BadInput error(String problem, String remedy) {
        return new BadInput(this, problem, remedy);
    }

    /** Builds a part of the scene model, whose refusal of a value is a fault here. */
    public <T> T build(Supplier<T> part) {
        try {
            return part.get();
        } catch (IllegalArgumentException e) {
            throw error(BadInput.describe(e), "correct the value").causedBy(e);
        }
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file.toString();
    }
}
