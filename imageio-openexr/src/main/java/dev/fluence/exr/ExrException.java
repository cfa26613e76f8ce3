package dev.fluence.exr;

import javax.imageio.IIOException;

/** An OpenEXR file that is damaged, truncated, too large, or of a kind that this library does not read. */
public final class ExrException extends IIOException {
    private static final long serialVersionUID = 1;

    /** Makes an exception whose message says what is wrong, where, and what to do. */
    public ExrException(String message) {
        super(message);
    }

    /** Makes an exception that keeps the lower-level failure behind it. */
    public ExrException(String message, Throwable cause) {
        super(message, cause);
    }
}
