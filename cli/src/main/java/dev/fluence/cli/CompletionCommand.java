package dev.fluence.cli;

import dev.fluence.cli.console.Host;
import dev.fluence.cli.options.CommonOptions;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code fluence completion}. The script is made from the commands' own options, so it cannot fall behind them. */
@Command(
        name = "completion",
        description = "Print a script that makes Tab complete commands and options, in bash or zsh.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  eval \"$(fluence completion)\"", "  fluence completion > fluence.bash"})
final class CompletionCommand implements Runnable {
    private final Host host;

    @Mixin
    final CommonOptions common = new CommonOptions();

    CompletionCommand(Host host) {
        this.host = host;
    }

    @Override
    public void run() {
        host.out().print(AutoComplete.bash("fluence", Main.parser(host, name -> true)));
        host.out().flush();
    }
}
