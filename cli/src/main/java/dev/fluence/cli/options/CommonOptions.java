package dev.fluence.cli.options;

import picocli.CommandLine.Option;

/** The options of every command. */
public final class CommonOptions {
    @Option(names = "--verbose", order = 1000, description = "Show details, and the stack trace of an error.")
    public boolean verbose;

    @Option(
            names = {"-h", "--help"},
            order = 1001,
            usageHelp = true,
            description = "Show this help.")
    boolean help;
}
