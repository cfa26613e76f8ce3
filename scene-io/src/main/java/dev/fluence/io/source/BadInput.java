package dev.fluence.io.source;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import java.util.zip.ZipException;

/** A file that cannot be used. Unchecked inside this module; the public API turns it into its checked exception. */
public final class BadInput extends RuntimeException {
    /** The remedy for any file that is cut short or garbled. */
    public static final String FETCH_AGAIN = "download or export the file again";

    private static final long serialVersionUID = 1;

    private final transient Place place;
    private final String problem;
    private final String remedy;

    BadInput(Place place, String problem, String remedy) {
        super(place + ": " + problem + "; " + remedy);
        this.place = place;
        this.problem = problem;
        this.remedy = remedy;
    }

    /** Puts a failure to read into plain words. */
    public static BadInput unreadable(Place place, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return place.error("there is no such file", "check the name and the folder");
        }
        if (cause instanceof AccessDeniedException) {
            return place.error("permission to read it is denied", "change the file's permissions");
        }
        if (cause instanceof EOFException) {
            return place.error("the file is truncated", FETCH_AGAIN).causedBy(cause);
        }
        String kind = cause instanceof ZipException ? "its compressed data is damaged" : "it cannot be read";
        return place.error(kind + " (" + describe(cause) + ")", FETCH_AGAIN).causedBy(cause);
    }

    /** Returns what a library said about its failure. */
    public static String describe(Throwable cause) {
        return Objects.requireNonNullElse(cause.getMessage(), "no reason given");
    }

    /** Records the failure behind this one, and returns this. */
    public BadInput causedBy(Throwable cause) {
        initCause(cause);
        return this;
    }

    public Place place() {
        return place;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }
}
