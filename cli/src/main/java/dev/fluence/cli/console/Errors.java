package dev.fluence.cli.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever went wrong into one short message and an exit code. */
public final class Errors {
    private final Messages messages;
    private final boolean verbose;

    public Errors(Messages messages, boolean verbose) {
        this.messages = messages;
        this.verbose = verbose;
    }

    public int usage(ParameterException problem) {
        String text =
                problem instanceof UnmatchedArgumentException stray ? explainStray(stray) : problem.getMessage() + ";";
        messages.error(
                text + " see " + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return Exit.BAD_USAGE;
    }

    private static String explainStray(UnmatchedArgumentException stray) {
        String word = stray.getUnmatched().isEmpty() ? "" : stray.getUnmatched().get(0);
        boolean command = !stray.getCommandLine().getSubcommands().isEmpty();
        String text = (stray.isUnknownOption() ? "unknown option" : command ? "unknown command" : "unexpected argument")
                + " '" + word + "';";
        List<String> guesses =
                command && word.contains(".") ? List.of("fluence render " + word) : stray.getSuggestions();
        return guesses.isEmpty() ? text : text + " did you mean " + String.join(" or ", guesses) + "? If not,";
    }

    public int failure(Throwable problem) {
        if (verbose) {
            messages.stackTrace(problem);
        }
        messages.error(explain(problem));
        return Exit.FAILED;
    }

    public static String explain(Throwable problem) {
        for (Throwable cause = problem; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError && !(problem instanceof Failure)) {
                return outOfMemory();
            }
        }
        if ((problem instanceof UncheckedIOException || problem instanceof ExecutionException)
                && problem.getCause() != null) {
            return explain(problem.getCause());
        }
        if (problem instanceof NoSuchFileException missing && missing.getReason() == null) {
            return missing.getFile() + ": there is no such file; check the path";
        }
        if (problem instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied; check its owner and mode";
        }
        String message = problem.getMessage();
        if (message != null && isForUsers(problem)) {
            return message;
        }
        return "internal error: " + problem + "; please report it, with the output of --verbose";
    }

    /** Fluence's libraries word these for people. Anything else is a fault of ours. */
    private static boolean isForUsers(Throwable problem) {
        return problem instanceof IOException
                || problem instanceof IllegalArgumentException
                || problem.getClass().getName().startsWith("dev.fluence.");
    }

    private static String outOfMemory() {
        long limit = Runtime.getRuntime().maxMemory();
        return "out of memory: Java may use " + Units.bytes(limit) + "; lower --resolution or --photons, or allow more"
                + " with FLUENCE_JAVA_OPTS=-Xmx" + (1 + ((2 * limit) >> 30)) + "g";
    }
}
