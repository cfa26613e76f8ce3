package dev.fluence.cli.course;

import dev.fluence.cli.console.Host;
import dev.fluence.cli.options.CommonOptions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code fluence course}. */
@Command(
        name = "course",
        description = "Hand out and grade photon-mapping assignments.",
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {"  fluence course new emit starter", "  fluence course grade submissions --seed 4711"})
public final class CourseCommand {
    @Mixin
    final CommonOptions common = new CommonOptions();

    private CourseCommand() {}

    /** Returns the command with its two subcommands. */
    public static CommandLine of(Host host) {
        return new CommandLine(new CourseCommand())
                .addSubcommand(new NewCommand(host))
                .addSubcommand(new GradeCommand(host));
    }
}
