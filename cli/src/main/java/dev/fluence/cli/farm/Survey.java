package dev.fluence.cli.farm;

import dev.fluence.cli.checkpoint.Checkpoint;
import dev.fluence.cli.checkpoint.CheckpointFile;
import dev.fluence.cli.console.Failure;
import dev.fluence.cli.console.Units;
import dev.fluence.render.Passes;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Where a farm stands. It comes from Slurm's queue and the images' own headers, so there is no record to go stale.
 *
 * @param merges the merge jobs in the queue
 * @param merged whether the output holds every pass
 */
record Survey(List<Task> tasks, List<Slurm.Queued> merges, boolean merged) {
    /** One task, with how many of its passes are saved. */
    record Task(int index, Passes passes, long saved, Optional<Slurm.Queued> job) {
        boolean isDone() {
            return saved == passes.count();
        }

        boolean isMissing() {
            return !isDone() && job.isEmpty();
        }
    }

    /** Takes the queue as it was before this call, so that a task which ends meanwhile is not taken for missing. */
    static Survey of(FarmFolder folder, Plan plan, List<Slurm.Queued> queue) throws IOException {
        List<Task> tasks = new ArrayList<>();
        for (Passes passes : plan.tasks()) {
            String index = Integer.toString(tasks.size());
            Optional<Slurm.Queued> job = queue.stream()
                    .filter(queued -> queued.name().equals(folder.renderJob())
                            && queued.task().equals(index))
                    .findFirst();
            tasks.add(new Task(
                    tasks.size(),
                    passes,
                    saved(folder.part(passes), plan).sharedWith(passes).count(),
                    job));
        }
        List<Slurm.Queued> merges = queue.stream()
                .filter(queued -> queued.name().equals(folder.mergeJob()))
                .toList();
        Path output = folder.output();
        boolean merged = Files.exists(output) && (holdsAll(output, plan) || isMadeFromCheckpoint(output, plan));
        return new Survey(tasks, merges, merged);
    }

    long saved() {
        return tasks.stream().mapToLong(Task::saved).sum();
    }

    void print(FarmFolder folder, PrintWriter out) {
        String row = "%-6s %-16s %-16s %s%n";
        out.printf(Locale.ROOT, row, "task", "passes", "saved", "state");
        long total = 0;
        for (Task task : tasks) {
            String idle = task.isDone() || merged ? "done" : "missing";
            String state =
                    task.job().map(job -> describe(job) + "_" + job.task()).orElse(idle);
            out.printf(
                    Locale.ROOT,
                    row,
                    task.index(),
                    task.passes(),
                    task.saved() + " of " + task.passes().count(),
                    state);
            total += task.passes().count();
        }
        String merge = !merges.isEmpty() ? describe(merges.get(0)) : merged ? "done" : "missing";
        out.printf(Locale.ROOT, row, "merge", "0:" + total, "", merge);
        if (merged) {
            out.println(folder.output() + " holds all " + Units.passes(total) + ".");
        } else if (merges.isEmpty() || tasks.stream().anyMatch(Task::isMissing)) {
            out.println(
                    "Run the farm's command again to submit what is missing. The logs are in " + folder.path() + ".");
        } else {
            out.println(saved() + " of " + Units.passes(total) + " are saved.");
        }
    }

    private static String describe(Slurm.Queued job) {
        return job.state().toLowerCase(Locale.ROOT) + ", job " + job.id();
    }

    private static Passes saved(Path part, Plan plan) throws IOException {
        if (!Files.exists(part)) {
            return Passes.NONE;
        }
        Checkpoint header = CheckpointFile.readHeader(part);
        header.recipe().differenceFrom(plan.recipe()).ifPresent(difference -> {
            throw new Failure(part + " " + difference + "; delete it, and run the farm's command again");
        });
        return header.passes();
    }

    private static boolean isMadeFromCheckpoint(Path output, Plan plan) throws IOException {
        Path checkpoint = CheckpointFile.of(output, true);
        return holdsAll(checkpoint, plan)
                && Files.getLastModifiedTime(output).compareTo(Files.getLastModifiedTime(checkpoint)) >= 0;
    }

    private static boolean holdsAll(Path file, Plan plan) {
        try {
            Checkpoint header = CheckpointFile.readHeader(file);
            return header.recipe().differenceFrom(plan.recipe()).isEmpty()
                    && Passes.range(0, plan.passes()).minus(header.passes()).isEmpty();
        } catch (IOException | Failure noCheckpoint) {
            return false;
        }
    }
}
