package dev.fluence.cli.farm;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Submits what a farm lacks: an array of its missing tasks, and a merge that waits for every task. */
final class Submission {
    private final Scripts scripts;
    private final FarmFolder folder;
    private final List<String> forEveryJob;
    private final List<String> forTasksAlone;
    private final PrintWriter out;
    private final boolean dryRun;

    /** Takes the options for {@code sbatch}. A dry run prints the scripts and commands, and changes nothing. */
    Submission(Scripts scripts, List<String> forEveryJob, List<String> forTasksAlone, PrintWriter out, boolean dryRun) {
        this.scripts = scripts;
        this.folder = scripts.folder();
        this.forEveryJob = forEveryJob;
        this.forTasksAlone = forTasksAlone;
        this.out = out;
        this.dryRun = dryRun;
    }

    void submit(Survey survey) throws IOException {
        List<Integer> missing = survey.tasks().stream()
                .filter(Survey.Task::isMissing)
                .map(Survey.Task::index)
                .toList();
        if (missing.isEmpty() && !survey.merges().isEmpty()) {
            out.println("Nothing is missing: every task is done or in the queue, and so is the merge.");
            return;
        }
        if (!dryRun) {
            Files.createDirectories(folder.path());
            scripts.plan().write(folder.plan());
        }
        // Before the tasks go in, or a failure in between would leave a merge that does not wait for them.
        cancel(survey.merges().stream().map(Slurm.Queued::id).toList());
        List<String> arrays = new ArrayList<>(survey.tasks().stream()
                .flatMap(task -> task.job().stream())
                .map(Slurm.Queued::id)
                .distinct()
                .toList());
        if (!missing.isEmpty()) {
            List<String> options = new ArrayList<>(forTasksAlone);
            options.addAll(
                    List.of("--array=" + ranges(missing), "--job-name=" + folder.renderJob(), log("task-%a.log")));
            arrays.add(sbatch("render.sh", scripts.render(), options, "tasks " + ranges(missing)));
        }
        List<String> options = new ArrayList<>(List.of("--job-name=" + folder.mergeJob(), log("merge.log")));
        if (!arrays.isEmpty()) {
            // Not afterok: an array with one failed task could never satisfy it. The merge checks the passes itself.
            options.add("--dependency=afterany:" + String.join(":", arrays));
        }
        sbatch("merge.sh", scripts.merge(), options, "the merge into " + folder.output());
    }

    private void cancel(List<String> ids) throws IOException {
        if (ids.isEmpty()) {
            return;
        }
        if (dryRun) {
            out.println("scancel " + String.join(" ", ids));
        } else {
            Slurm.cancel(ids);
        }
    }

    private String sbatch(String name, String script, List<String> options, String what) throws IOException {
        Path file = folder.path().resolve(name);
        List<String> command = new ArrayList<>(List.of("sbatch", "--parsable", "--requeue", "--open-mode=append"));
        command.addAll(options);
        command.addAll(forEveryJob);
        command.add(file.toString());
        if (dryRun) {
            out.println("# " + what + ", with this " + name + ":");
            out.print(script.indent(4));
            out.println(Shell.join(command));
            return "TASKS";
        }
        // In the encoding of file names, as it holds some.
        Files.writeString(file, script, Charset.forName(System.getProperty("native.encoding")));
        String id = Slurm.submit(command);
        out.println("Submitted " + what + " as job " + id + ".");
        return id;
    }

    /** Slurm's own messages join the script's in the log, unless the path has a backslash, which Slurm would drop. */
    private String log(String pattern) {
        String path = folder.path().toString();
        return "--output=" + (path.contains("\\") ? "/dev/null" : path.replace("%", "%%") + "/" + pattern);
    }

    /** Writes ascending indices as Slurm does: "0-3,7". */
    private static String ranges(List<Integer> indices) {
        StringJoiner text = new StringJoiner(",");
        int first = 0;
        for (int i = 0; i < indices.size(); i++) {
            if (i + 1 == indices.size() || indices.get(i + 1) != indices.get(i) + 1) {
                text.add(indices.get(first) + (i > first ? "-" + indices.get(i) : ""));
                first = i + 1;
            }
        }
        return text.toString();
    }
}
