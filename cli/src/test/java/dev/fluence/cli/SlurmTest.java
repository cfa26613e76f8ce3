package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;

/** Farms a scene on a real Slurm, in a folder whose name a careless script would not survive. */
@EnabledIfEnvironmentVariable(
        named = "FLUENCE_TEST_SLURM",
        matches = "yes",
        disabledReason = "needs a Slurm of its own; run the tests through .ci/with-slurm")
class SlurmTest {
    private Path scene;
    private Path out;
    private Path farm;

    @BeforeEach
    void writeScene(@TempDir Path temporary) throws IOException {
        Path folder = Files.createDirectory(temporary.resolve("Bob's \"best\" $HOME `id` 100%a"));
        scene = TestScenes.ballsUnderLamp(folder);
        out = folder.resolve("the $out.exr");
        farm = folder.resolve("the $out.exr.farm");
    }

    @AfterEach
    void emptyTheQueue() throws Exception {
        slurm("scancel", "--partition=test");
    }

    @Test
    void tasksThatAreKilledCancelledAndPreemptedStillGiveTheSameImage() throws Exception {
        Files.createDirectory(farm);
        Files.createFile(farm.resolve("hold-2"));
        Files.createFile(farm.resolve("hold-7"));
        assertThat(farm("--partition=test", "--time-limit=30").assertDone().out())
                .contains("tasks 0-1 as job");
        assertThat(slurm("squeue", "--noheader", "--format=%P %l").lines()).containsOnly("test 30:00");
        assertThat(farm().assertDone().out()).startsWith("Nothing is missing");

        // A render that is killed is started again by its task.
        ProcessHandle.of(awaitHold(0, 1)).orElseThrow().destroyForcibly();
        awaitHold(0, 2);
        assertThat(log(0)).contains("resuming from 2 passes");
        awaitHold(1, 1);
        assertThat(status()).containsPattern("0:4 +2 of 4 +running").containsPattern("4:8 +3 of 4 +running");

        // A task that is cancelled is submitted again, and it alone.
        slurm("scancel", jobOf(0));
        Await.until("task 0 has gone", () -> status().contains("missing"));
        Files.delete(farm.resolve("hold-2"));
        assertThat(farm().assertDone().out()).contains("tasks 0 as job");

        // A task that is requeued, as Slurm does to pre-empt it, resumes.
        slurm("scontrol", "requeue", jobOf(1));
        awaitHold(1, 2);
        assertThat(log(1)).contains("REQUEUE", "interrupted", "resuming from 3 passes");
        assertThat(out).doesNotExist();
        Files.delete(farm.resolve("hold-7"));

        Await.until("the queue is empty", () -> slurm("squeue", "--noheader").isEmpty());
        assertThat(status()).as(Files.readString(farm.resolve("merge.log"))).contains("holds all 8 passes");
        Path whole = out.resolveSibling("whole.exr");
        Run.of("render", scene, "-o", whole, "--integrator=path", "--passes=8", "--layers", "--seed=-3")
                .assertDone();
        Images.assertSame(out, whole);
        assertThat(farm().assertDone().out()).startsWith("Nothing is missing");
        farm("--seed=1").assertRefused(1, "seed is -3 there, and 1 here");
        farm("--passes=7").assertRefused(1, "started for 8 passes");
        assertThat(farm("--passes=11", "--dry-run").assertDone().out()).contains("--array=2-3", "3) passes=9:11");
    }

    @Test
    void whatSlurmRefusesIsPassedOnAndBindsNothing() {
        farm("--partition=absent").assertRefused(1, "sbatch failed", "partition");
        assertThat(farm("--jobs=3", "--seed=9", "--dry-run").assertDone().out()).contains("--array=0-2");
    }

    @Test
    void aPlanOfVersionOneIsReadAndALaterOneIsRefused() throws IOException {
        String plan = Files.readString(Path.of("src/test/resources/farm-1.properties"));
        Files.writeString(Files.createDirectory(farm).resolve("plan.properties"), plan);
        assertThat(status()).containsPattern("1 +3:7 +0 of 4 +missing");
        Files.writeString(farm.resolve("plan.properties"), plan.replace("farm 1", "farm 2"));
        farm("--status").assertRefused(1, "plan.properties", "fluence-farm 2");
    }

    private Run farm(String... more) {
        Stream<Object> words = Stream.of(
                "farm",
                scene,
                "-o",
                out,
                "--jobs=2",
                "--passes=8",
                "--integrator=gated",
                "--layers",
                "--seed=-3",
                "--checkpoint=1e-9");
        return Run.of(Stream.concat(words, Stream.of(more)).toArray());
    }

    private String status() {
        return Run.of("farm", scene, "-o", out, "--status").assertDone().out();
    }

    private String jobOf(int task) {
        return found("job (\\d+_" + task + ")", status()).get(0);
    }

    /** Waits until a task has reached its gate so many times, and returns the id of the process that is there. */
    private long awaitHold(int task, int times) throws Exception {
        Await.until(
                "task " + task + " is held",
                () -> found("held (\\d+)\n", log(task)).size() >= times);
        return Long.parseLong(found("held (\\d+)\n", log(task)).get(times - 1));
    }

    private String log(int task) throws IOException {
        Path file = farm.resolve("task-" + task + ".log");
        return Files.exists(file) ? Files.readString(file) : "";
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static String slurm(String... command) throws Exception {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes());
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
