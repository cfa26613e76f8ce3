package dev.fluence.cli.course;

import dev.fluence.cli.console.Exit;
import dev.fluence.cli.console.Host;
import dev.fluence.cli.options.CommonOptions;
import dev.fluence.course.Course;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fluence course new}. */
@Command(
        name = "new",
        description = "Write an assignment's starter project, with its handout.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {"  fluence course new emit starter", "  fluence course new trace short --parts roulette=4,path=6"})
@SuppressWarnings("NullAway.Init") // Both parameters are required, so picocli sets them.
final class NewCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(index = "0", paramLabel = "NAME", description = "emit, trace, tree, search, estimate or kernels.")
    String name;

    @Parameters(index = "1", paramLabel = "DIR", description = "A new or empty folder.")
    Path folder;

    @Option(
            names = "--parts",
            paramLabel = "PART[=POINTS],...",
            description = "The parts to set. The others come already written. Default: all, for 100 points.")
    String parts = "";

    @Mixin
    final CommonOptions common = new CommonOptions();

    NewCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        String chosen = Course.createProject(name, parts, folder);
        host.messages().line("Wrote " + folder + "; students start at its README.md. Grade their work with:");
        host.messages().line("  fluence course grade DIR --assignment " + name + " --parts " + chosen + " --seed N");
        return Exit.DONE;
    }
}
