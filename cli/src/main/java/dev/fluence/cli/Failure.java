package dev.fluence.cli;

/** A command cannot go on. The message is all that the user sees, so it names the remedy. */
final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Failure(String message) {
        super(message);
    }

    Failure(String message, Throwable cause) {
        super(message, cause);
    }
}
