package dev.fluence.course.check;

import java.util.Arrays;

/** Ends a check that has failed. Its message is the evidence. */
public final class Finding extends RuntimeException {
    /** Starts the message that a method throws in place of a body that did not compile. */
    public static final String UNCOMPILED = "Not compiled: ";

    private static final long serialVersionUID = 1L;

    private final Mistake mistake;

    public Finding(Mistake mistake, String evidence) {
        super(evidence);
        this.mistake = mistake;
    }

    /** Explains whatever a student's code threw. */
    public static Finding of(Throwable thrown) {
        if (thrown instanceof Finding finding) {
            return finding;
        }
        if (thrown.getCause() instanceof Finding finding) {
            return finding;
        }
        String message = String.valueOf(thrown.getMessage());
        if (thrown instanceof UnsupportedOperationException && message.startsWith("TODO")) {
            return new Finding(Mistake.UNFINISHED, message);
        }
        if (thrown instanceof UnsupportedOperationException && message.startsWith(UNCOMPILED)) {
            return new Finding(Mistake.DOES_NOT_COMPILE, message.substring(UNCOMPILED.length()));
        }
        if (thrown instanceof OutOfMemoryError) {
            return new Finding(Mistake.OUT_OF_MEMORY, message);
        }
        String place = Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("student."))
                .findFirst()
                .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
                .orElse("");
        return new Finding(Mistake.CRASH, thrown + place);
    }

    public Mistake mistake() {
        return mistake;
    }

    public String evidence() {
        return String.valueOf(getMessage());
    }
}
