package dev.fluence.cli.farm;

import dev.fluence.cli.console.Exit;
import dev.fluence.cli.console.Failure;
import dev.fluence.cli.console.Host;
import dev.fluence.cli.console.Units;
import dev.fluence.cli.options.CommonOptions;
import dev.fluence.cli.options.IntegratorOptions;
import dev.fluence.cli.options.Output;
import dev.fluence.cli.options.SceneOptions;
import dev.fluence.cli.options.Values;
import dev.fluence.cli.render.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code fluence farm}: plan, see what is done or under way, submit the rest. Slurm does all the scheduling. */
@Command(
        name = "farm",
        description = "Render on a Slurm cluster: an array of tasks over ranges of passes, then a merge.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  fluence farm pool.pbrt -o pool.exr --passes 4000 --jobs 100 --threads 16",
            "  fluence farm pool.pbrt -o pool.exr --status",
            "%nRun the same command again to submit only what is missing."
        })
public final class FarmCommand implements Callable<Integer> {
    /** Slurm allows no larger array. */
    private static final long MOST_JOBS = 4_000_000;

    /** The options of a render that are not handed to the tasks as they are. */
    private static final Set<String> NOT_FOR_TASKS = Set.of("--output", "--half", "--threads");

    private final Host host;

    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    @Spec
    CommandSpec spec;

    @Mixin
    final SceneOptions sceneOptions = new SceneOptions();

    @Mixin
    final Output output = new Output();

    @Mixin
    final IntegratorOptions method = new IntegratorOptions();

    @Mixin
    final SlurmOptions slurm = new SlurmOptions();

    @Mixin
    final CommonOptions common = new CommonOptions();

    @Option(
            names = "--jobs",
            order = 10,
            paramLabel = "N",
            converter = Values.Count.class,
            description = "Divide the passes among this many tasks. Each gets --threads cores, or Slurm's default.")
    long jobs;

    @Option(
            names = "--passes",
            order = 11,
            paramLabel = "N",
            converter = Values.Count.class,
            description = "The passes of all tasks together. Default: enough for the scene's sample count.")
    @Nullable
    Long passes;

    @Option(
            names = "--checkpoint",
            order = 16,
            paramLabel = "SECONDS",
            converter = Values.Seconds.class,
            description = "How often each task saves. Default: as for render.")
    @Nullable
    Duration saveInterval;

    @Option(names = "--status", order = 17, description = "Show how far each task is, and submit nothing.")
    boolean status;

    @Option(names = "--dry-run", order = 18, description = "Print the scripts and commands, and change nothing.")
    boolean dryRun;

    public FarmCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        if (status) {
            showStatus();
            return Exit.DONE;
        }
        if (jobs < 1 || jobs > MOST_JOBS) {
            throw new ParameterException(spec.commandLine(), "give --jobs N, from 1 to " + MOST_JOBS + ", or --status");
        }
        output.checkEarly();
        Job job = Job.load(sceneOptions, output, method, host.messages());
        FarmFolder folder = new FarmFolder(job.output());
        // A dry run of a new farm works where there is no Slurm.
        List<Slurm.Queued> queue = dryRun && !Files.exists(folder.plan()) ? List.of() : queueOf(folder);
        Plan plan = plan(job, folder, queue);
        Survey survey = Survey.of(folder, plan, queue);
        if (survey.merged()) {
            host.out()
                    .println("Nothing is missing: " + job.output() + " holds all " + Units.passes(plan.passes()) + ".");
            return Exit.DONE;
        }
        List<String> forTasks = new ArrayList<>(slurm.forTasksAlone());
        if (spec.commandLine().getParseResult().hasMatchedOption("--threads")) {
            forTasks.add("--cpus-per-task=" + method.threads);
        }
        Scripts scripts = new Scripts(folder, plan, renderArguments(), output.exposure, output.half);
        new Submission(scripts, slurm.forEveryJob(), forTasks, host.out(), dryRun).submit(survey);
        return Exit.DONE;
    }

    private void showStatus() throws IOException {
        Path file = output.named != null ? output.named : output.choose(sceneOptions.file, sceneOptions.load());
        FarmFolder folder = new FarmFolder(file);
        if (!Files.exists(folder.plan())) {
            throw new Failure(
                    file + ": no farm has been started for it; give the farm's -o, or start one with --jobs N");
        }
        List<Slurm.Queued> queue = queueOf(folder);
        Survey.of(folder, Plan.read(folder.plan()), queue).print(folder, host.out());
    }

    /** Keeps to an earlier plan once anything has come of it. */
    private Plan plan(Job job, FarmFolder folder, List<Slurm.Queued> queue) throws IOException {
        Plan earlier = Files.exists(folder.plan()) ? Plan.read(folder.plan()) : null;
        if (earlier == null
                || (queue.isEmpty()
                        && earlier.tasks().stream().map(folder::part).noneMatch(Files::exists))) {
            if (!queue.isEmpty()) {
                throw new Failure("jobs of an earlier farm for " + job.output() + " are still in the queue; wait for"
                        + " them, or scancel --name=" + folder.renderJob() + " and --name=" + folder.mergeJob());
            }
            return new Plan(job.recipe(), List.of()).extendedTo(passes != null ? passes : job.defaultPasses(), jobs);
        }
        earlier.recipe().differenceFrom(job.recipe()).ifPresent(difference -> {
            throw new Failure(folder.path() + " " + difference + "; delete that folder, or name another file with -o");
        });
        if (passes != null && passes < earlier.passes()) {
            throw new Failure(folder.path() + " was started for " + Units.passes(earlier.passes())
                    + "; ask for as many or more, or merge some of its parts with fluence merge");
        }
        return passes == null ? earlier : earlier.extendedTo(passes, jobs);
    }

    private static List<Slurm.Queued> queueOf(FarmFolder folder) throws IOException {
        return Slurm.queue(folder.renderJob(), folder.mergeJob());
    }

    /** Repeats what the user said about the picture, so an option that render gains reaches the tasks by itself. */
    private List<String> renderArguments() {
        List<OptionSpec> options = new ArrayList<>(List.of(spec.findOption("--checkpoint")));
        for (Object mixin : List.of(sceneOptions, output, method)) {
            spec.mixins().values().stream()
                    .filter(part -> part.userObject() == mixin)
                    .forEach(part -> options.addAll(part.options()));
        }
        List<String> words =
                new ArrayList<>(List.of(sceneOptions.file.toAbsolutePath().toString()));
        for (OptionSpec option : options) {
            List<String> given = option.originalStringValues();
            if (!given.isEmpty() && !NOT_FOR_TASKS.contains(option.longestName())) {
                Object value = option.getValue();
                String text =
                        value instanceof Path path ? path.toAbsolutePath().toString() : given.get(given.size() - 1);
                words.add(value instanceof Boolean ? option.longestName() : option.longestName() + "=" + text);
            }
        }
        return words;
    }
}
