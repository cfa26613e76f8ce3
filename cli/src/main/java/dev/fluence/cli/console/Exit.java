package dev.fluence.cli.console;

/** The exit codes. */
public final class Exit {
    public static final int DONE = 0;
    public static final int FAILED = 1;
    public static final int BAD_USAGE = 2;
    public static final int INTERRUPTED = 130;

    private Exit() {}
}
