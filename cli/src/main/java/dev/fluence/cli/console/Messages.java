package dev.fluence.cli.console;

import java.io.PrintWriter;

/** Standard error: lines that stay and, on a terminal, one status line below them that is redrawn. */
public final class Messages {
    private static final String CLEAR_LINE = "\r\033[K";
    // With wrapping off, a status line wider than the window is cut, and can still be redrawn in place.
    private static final String WRAP_OFF = "\033[?7l";
    private static final String WRAP_ON = "\033[?7h";

    private final PrintWriter err;
    private final boolean terminal;
    private boolean statusShown;

    public Messages(PrintWriter err, boolean terminal) {
        this.err = err;
        this.terminal = terminal;
    }

    public boolean isTerminal() {
        return terminal;
    }

    public synchronized void line(String text) {
        clearStatus();
        err.println(printable(text));
        err.flush();
    }

    public void warning(String text) {
        line("warning: " + text);
    }

    public void error(String text) {
        line("fluence: " + text);
    }

    public synchronized void stackTrace(Throwable problem) {
        clearStatus();
        problem.printStackTrace(err);
        err.flush();
    }

    public synchronized void status(String text) {
        err.print(CLEAR_LINE + WRAP_OFF + text + WRAP_ON);
        err.flush();
        statusShown = true;
    }

    public synchronized void clearStatus() {
        if (statusShown) {
            err.print(CLEAR_LINE);
            err.flush();
            statusShown = false;
        }
    }

    /** Messages quote scene files, whose control characters must not reach the terminal. */
    private static String printable(String text) {
        StringBuilder clean = new StringBuilder(text);
        for (int i = 0; i < clean.length(); i++) {
            if (Character.isISOControl(clean.charAt(i)) && clean.charAt(i) != '\n') {
                clean.setCharAt(i, '?');
            }
        }
        return clean.toString();
    }
}
