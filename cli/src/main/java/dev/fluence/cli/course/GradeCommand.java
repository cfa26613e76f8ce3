package dev.fluence.cli.course;

import dev.fluence.cli.console.Exit;
import dev.fluence.cli.console.Host;
import dev.fluence.cli.options.CommonOptions;
import dev.fluence.course.Course;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fluence course grade}. */
@Command(
        name = "grade",
        description = "Grade one submission or a class. This runs the students' code, and is no security sandbox.",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = "  fluence course grade submissions --seed 4711 -o grades")
final class GradeCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(arity = "1..*", paramLabel = "DIR", description = "A submission, or a folder of submissions.")
    List<Path> folders = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "Where the reports go. Default: grades.")
    Path output = Path.of("grades");

    @Option(names = "--assignment", paramLabel = "NAME", description = "Default: the one that most submissions hold.")
    String assignment = "";

    @Option(names = "--parts", paramLabel = "PART[=POINTS],...", description = "As given to new. Default: all.")
    String parts = "";

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the test cases. Students see 1. Default: 0.")
    long seed;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "Processor time for a part. Default: 20.")
    int seconds = 20;

    @Option(names = "--memory", paramLabel = "MB", description = "The heap of a submission. Default: 512.")
    int megabytes = 512;

    @Option(names = "--device", paramLabel = "DEVICE", description = "For kernels: opencl[:N] (default) or cuda[:N].")
    String device = "opencl";

    @Mixin
    final CommonOptions common = new CommonOptions();

    GradeCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        Course.Settings settings =
                new Course.Settings(assignment, parts, seed, Duration.ofSeconds(seconds), megabytes, device);
        Path page = Course.grade(folders, settings, output, this::print);
        host.messages().line("Wrote " + page);
        return Exit.DONE;
    }

    private void print(Course.Score score) {
        String name = score.name().replaceAll("\\p{Cc}", "?");
        host.out().printf(Locale.ROOT, "%7.2f / %.2f  %s%n", score.points(), score.possible(), name);
    }
}
