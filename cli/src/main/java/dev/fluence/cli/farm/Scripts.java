package dev.fluence.cli.farm;

import dev.fluence.cli.checkpoint.CheckpointFile;
import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes a farm's job scripts.
 *
 * @param renderArguments the scene and the options of {@code fluence render}, with absolute paths
 */
record Scripts(FarmFolder folder, Plan plan, List<String> renderArguments, float exposure, boolean half) {
    private static final String START = """
            #!/bin/sh
            # Written by fluence farm.
            cd %s || exit 1
            exec >>%s 2>&1
            fluence() { %s "$@"; }
            """;

    private static final String RENDER = """
            case $SLURM_ARRAY_TASK_ID in
            %sesac
            # Slurm sends SIGTERM to all of a job's processes. With this trap the shell waits while the render saves.
            stopping=
            trap 'stopping=yes' TERM
            for attempt in 1 2 3; do
              fluence render %s \\
                --pass-range "$passes" --output "$part" --resume --threads "${SLURM_CPUS_ON_NODE:-1}"
              status=$?
              # Go on only if the render alone was killed.
              [ "$status" -gt 128 ] && [ -z "$stopping" ] || break
              echo "attempt $attempt was killed"
            done
            exit "$status"
            """;

    String render() {
        StringBuilder cases = new StringBuilder();
        for (int task = 0; task < plan.tasks().size(); task++) {
            cases.append("  " + task + ") passes=" + plan.tasks().get(task) + " part=" + partName(task) + " ;;\n");
        }
        return start("\"task-$SLURM_ARRAY_TASK_ID.log\"") + RENDER.formatted(cases, Shell.join(renderArguments));
    }

    /** The merged checkpoint comes first, so that any output can be extended by {@code render --resume}. */
    String merge() {
        Path checkpoint = CheckpointFile.of(folder.output(), half);
        List<String> all = new ArrayList<>(List.of("fluence", "merge", "--passes=" + plan.passes()));
        all.add("--exposure=" + exposure);
        all.add("--output=" + checkpoint);
        for (int task = 0; task < plan.tasks().size(); task++) {
            all.add(partName(task));
        }
        String script = start("merge.log") + Shell.join(all) + " || exit\n";
        if (checkpoint.equals(folder.output())) {
            return script;
        }
        List<String> convert = List.of("fluence", "merge", checkpoint.toString(), "--output=" + folder.output());
        return script + Shell.join(convert) + (half ? " --half\n" : "\n");
    }

    private String partName(int task) {
        return String.valueOf(folder.part(plan.tasks().get(task)).getFileName());
    }

    private String start(String log) {
        return START.formatted(Shell.quote(folder.path().toString()), log, Shell.join(thisProgram()));
    }

    /** Starts this very build with this very Java. The launcher would not do: on a node it might set about building. */
    private static List<String> thisProgram() {
        List<String> words = new ArrayList<>();
        words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        for (String option : ManagementFactory.getRuntimeMXBean().getInputArguments()) {
            // Our own properties describe this process's terminal.
            if (option.matches("(?s)(-X|-D(?!fluence\\.)|--add-modules=|--enable-native-access=).*")) {
                words.add(option);
            }
        }
        String classes = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
        words.addAll(List.of("-cp", classes, "dev.fluence.cli.Main"));
        return words;
    }
}
