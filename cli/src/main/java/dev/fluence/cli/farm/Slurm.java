package dev.fluence.cli.farm;

import dev.fluence.cli.console.Failure;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Slurm's own commands. They are run directly, with no shell between. */
final class Slurm {
    /**
     * A job, or one task of an array, that is waiting or running.
     *
     * @param id that of the whole array, for a task
     * @param task the index in the array
     */
    record Queued(String name, String id, String task, String state) {}

    private Slurm() {}

    static List<Queued> queue(String... names) throws IOException {
        List<String> squeue = List.of(
                "squeue",
                "--noheader",
                "--all",
                "--array",
                "--name=" + String.join(",", names),
                "--format=%j|%F|%K|%T");
        return run(squeue)
                .lines()
                .map(line -> line.strip().split("\\|", -1))
                .filter(fields -> fields.length == 4)
                .map(fields -> new Queued(fields[0], fields[1], fields[2], fields[3]))
                .toList();
    }

    /** Runs an {@code sbatch --parsable}, and returns the job's id. */
    static String submit(List<String> sbatch) throws IOException {
        String answer = run(sbatch);
        // A site's filters may print more, and a federation adds ";cluster".
        return answer.lines()
                .filter(line -> line.matches("\\d+(;.*)?"))
                .map(line -> line.replaceFirst(";.*", ""))
                .findFirst()
                .orElseThrow(
                        () -> new Failure("sbatch gave no job id, but \"" + answer.strip() + "\"; check --sbatch"));
    }

    static void cancel(List<String> ids) throws IOException {
        List<String> scancel = new ArrayList<>(List.of("scancel", "--quiet"));
        scancel.addAll(ids);
        run(scancel);
    }

    private static String run(List<String> command) throws IOException {
        Path errors = Files.createTempFile("fluence-slurm", ".txt");
        try {
            Process process = start(command, errors);
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
            if (process.onExit().join().exitValue() != 0) {
                String said = new String(Files.readAllBytes(errors), Charset.defaultCharset());
                throw new Failure(command.get(0) + " failed (" + said.strip().replace('\n', ' ')
                        + "); put that right, and run the same command again");
            }
            return output;
        } finally {
            Files.delete(errors);
        }
    }

    private static Process start(List<String> command, Path errors) {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(errors.toFile());
        // A user's own filters would hide our jobs from us.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
        try {
            return builder.start();
        } catch (IOException e) {
            throw new Failure(
                    "there is no " + command.get(0) + " on the PATH; run this on a Slurm cluster's login node, or give"
                            + " another scheduler fluence render --pass-range",
                    e);
        }
    }
}
