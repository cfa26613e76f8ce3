package dev.fluence.io;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Supplier;

/** A scene or image that cannot be read or written. Its message is one line: {@code file:line: problem; remedy}. */
public final class FileException extends IOException {
    private static final long serialVersionUID = 1;

    private final transient Place place;
    private final String remedy;

    FileException(BadInput fault) {
        super(Text.printable(BadInput.describe(fault)), fault);
        this.place = fault.place();
        this.remedy = fault.remedy();
    }

    /** Runs a job on a file, and gives its failure the public form. */
    static <T> T guard(Path file, Supplier<T> job) throws FileException {
        try {
            return job.get();
        } catch (BadInput e) {
            throw new FileException(e);
        } catch (OutOfMemoryError e) {
            // All that the job allocated is garbage by now, so the caller can carry on.
            String problem =
                    "it does not fit in a heap of " + (Runtime.getRuntime().maxMemory() >> 20) + " MB";
            throw new FileException(
                    Place.of(file).error(problem, "give Java more with -Xmx").causedBy(e));
        }
    }

    /** Returns the file at fault, which may be one that the scene refers to. */
    public Path file() {
        return place.file();
    }

    /** Returns the line at fault, counted from 1, or 0 if the fault has none. */
    public long line() {
        return place.line();
    }

    /** Returns what the user can do about it. */
    public String remedy() {
        return remedy;
    }
}
