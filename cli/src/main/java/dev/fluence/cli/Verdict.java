package dev.fluence.cli;

/** A line of the doctor's report, and the word that stands before it. */
record Verdict(String mark, String text) {
    private static final String FAILED = "FAIL";

    Verdict(boolean agrees, String text) {
        this(agrees ? "ok" : FAILED, text);
    }

    /** For a check that says nothing about the device. */
    static Verdict skipped(String reason) {
        return new Verdict("skip", reason);
    }

    boolean failed() {
        return mark.equals(FAILED);
    }
}
