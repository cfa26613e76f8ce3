package dev.fluence.cli;

import dev.fluence.cli.bake.BakeCommand;
import dev.fluence.cli.bake.PhotonsCommand;
import dev.fluence.cli.checkpoint.MergeCommand;
import dev.fluence.cli.console.Errors;
import dev.fluence.cli.console.Host;
import dev.fluence.cli.console.Version;
import dev.fluence.cli.course.CourseCommand;
import dev.fluence.cli.farm.FarmCommand;
import dev.fluence.cli.render.RenderCommand;
import java.util.List;
import java.util.Map;
import java.util.Map.Entry;
import java.util.function.Function;
import java.util.function.Predicate;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code fluence} command. Each of its subcommands is one file, and one line of {@link #COMMANDS}. */
@Command(
        name = "fluence",
        description = "Renders pbrt, glTF, OBJ and PLY scenes by photon mapping.",
        versionProvider = Version.class,
        mixinStandardHelpOptions = true,
        synopsisSubcommandLabel = "COMMAND",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  fluence render scenes/caustics.pbrt -o caustics.png",
            "  fluence render --help",
            "%nExit codes: 0 done, 1 bad input or failure, 2 bad usage, 130 interrupted."
        })
public final class Main {
    private static final List<Entry<String, Function<Host, Object>>> COMMANDS = List.of(
            Map.entry("render", RenderCommand::new),
            Map.entry("farm", FarmCommand::new),
            Map.entry("merge", MergeCommand::new),
            Map.entry("bake", BakeCommand::new),
            Map.entry("photons", PhotonsCommand::new),
            Map.entry("compare", CompareCommand::new),
            Map.entry("course", CourseCommand::of),
            Map.entry("devices", DevicesCommand::new),
            Map.entry("doctor", DoctorCommand::new),
            Map.entry("completion", CompletionCommand::new));

    private Main() {}

    /** Runs one command, and exits with its code. */
    public static void main(String[] args) {
        System.exit(run(Host.ofProcess(), args));
    }

    static int run(Host host, String... args) {
        // Reading a command's annotations takes time, so only the one that was named is read.
        boolean named =
                args.length > 0 && COMMANDS.stream().anyMatch(c -> c.getKey().equals(args[0]));
        CommandLine parser = parser(host, name -> !named || name.equals(args[0]));
        boolean verbose = List.of(args).contains("--verbose");
        LibraryLog.sendTo(host.messages(), verbose);
        Errors errors = new Errors(host.messages(), verbose);
        parser.setOut(host.out())
                .setErr(host.err())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((problem, words) -> errors.usage(problem))
                .setExecutionExceptionHandler((problem, command, parsed) -> errors.failure(problem));
        try {
            return parser.execute(args.length == 0 ? new String[] {"--help"} : args);
        } catch (VirtualMachineError | LinkageError e) {
            return errors.failure(e);
        }
    }

    /** Returns a parser that knows the wanted subcommands. */
    static CommandLine parser(Host host, Predicate<String> wanted) {
        CommandLine parser = new CommandLine(new Main());
        for (Entry<String, Function<Host, Object>> command : COMMANDS) {
            if (wanted.test(command.getKey())) {
                parser.addSubcommand(command.getKey(), command.getValue().apply(host));
            }
        }
        return parser;
    }
}
