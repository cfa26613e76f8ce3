package dev.fluence.cli.farm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What to ask of Slurm. The values go to {@code sbatch} as they are, and it judges them. */
final class SlurmOptions {
    @Option(names = "--partition", order = 12, paramLabel = "NAME", description = "The partition to run in.")
    @Nullable
    String partition;

    @Option(
            names = "--time-limit",
            order = 13,
            paramLabel = "TIME",
            description = "The limit of each job, as sbatch --time takes it: minutes, or 2:30:00.")
    @Nullable
    String timeLimit;

    @Option(names = "--gpus", order = 14, paramLabel = "[TYPE:]N", description = "The GPUs of each task.")
    @Nullable
    String gpus;

    @Option(
            names = "--sbatch",
            order = 15,
            paramLabel = "OPTION",
            description = "One more option for sbatch, as in --sbatch=--mem=16G. It may be repeated.")
    List<String> others = new ArrayList<>();

    List<String> forEveryJob() {
        List<String> options = new ArrayList<>();
        if (partition != null) {
            options.add("--partition=" + partition);
        }
        if (timeLimit != null) {
            options.add("--time=" + timeLimit);
        }
        options.addAll(others);
        return options;
    }

    List<String> forTasksAlone() {
        return gpus == null ? List.of() : List.of("--gpus=" + gpus);
    }
}
