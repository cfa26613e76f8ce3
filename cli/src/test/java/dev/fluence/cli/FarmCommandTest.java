package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.io.ImageFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What needs no Slurm. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
class FarmCommandTest {
    private Path folder;
    private Path scene;

    @BeforeEach
    void writeScene(@TempDir Path temporary) throws IOException {
        folder = Files.createDirectory(temporary.resolve("it's \"a\" $(folder); \\ *"));
        scene = TestScenes.ballUnderSky(folder);
    }

    @Test
    void aDryRunShowsWhatSlurmWouldBeToldAndWritesNothing() {
        String shown = dryRun(
                "out.exr",
                "--jobs=3 --passes=10 --partition=big --time-limit=2:00:00 --gpus=a100:1 --threads=8"
                        + " --sbatch=--mem=4G --device=cuda -k 5 --layers --look-at=-1,0,0");
        List<String> commands =
                shown.lines().filter(line -> line.startsWith("sbatch")).toList();
        assertThat(commands).hasSize(2).allSatisfy(line -> assertThat(line)
                .contains("--partition=big", "--time=2:00:00", "--mem=4G"));
        assertThat(commands.get(0)).contains("--array=0-2", "--gpus=a100:1", "--cpus-per-task=8", "--requeue");
        assertThat(commands.get(1)).contains("--dependency=afterany:").doesNotContain("--gpus");
        assertThat(shown).contains("0) passes=0:3", "1) passes=3:6", "2) passes=6:10");
        assertThat(shown).contains("--device=cuda", "--neighbours=5", "--layers", "--look-at=-1,0,0");
        assertThat(folder.toFile().list()).containsOnly("scene.pbrt");
    }

    @Test
    void theScenesSamplesSetThePassesAndNoTaskIsEmpty() {
        assertThat(dryRun("out.exr", "--jobs=50")).contains("--array=0-2 ", "--passes=3");
    }

    @Test
    void theScriptsRunInAnAwkwardFolderAndMakeAnyTypeOfImage() throws Exception {
        Matcher scripts =
                Pattern.compile("(?m)(^    .*\n)+").matcher(dryRun("a 'b'.pfm", "--jobs=1 --passes=5 --exposure=1"));
        Files.createDirectory(folder.resolve("a 'b'.pfm.farm"));
        while (scripts.find()) {
            ProcessBuilder shell = Run.process(List.of("sh", "-c", scripts.group()), folder);
            shell.environment().put("SLURM_ARRAY_TASK_ID", "0");
            assertThat(shell.start().waitFor()).isZero();
        }
        assertThat(ImageFiles.read(folder.resolve("a 'b'.pfm")).rgb()).containsOnly(6);
        assertThat(dryRun("a 'b'.pfm", "--jobs=1 --passes=5")).startsWith("Nothing is missing");
    }

    @Test
    void mistakesAreCaughtBeforeAnythingIsSubmitted() {
        Run.of("farm", scene).assertRefused(2, "--jobs");
        Run.of("farm", scene, "-o", folder.resolve("out.exr"), "--status").assertRefused(1, "no farm");
        Run.of("farm", scene, "-o", folder.resolve("out.png"), "--jobs=2", "--layers")
                .assertRefused(1, "EXR");
        Run.of("farm", folder.resolve("absent.pbrt"), "--jobs=2").assertRefused(1, "absent.pbrt");
    }

    private String dryRun(String output, String options) {
        Stream<Object> start =
                Stream.of("farm", scene, "-o", folder.resolve(output), "--integrator=probe", "--dry-run");
        return Run.of(Stream.concat(start, Stream.of(options.split(" "))).toArray())
                .assertDone()
                .out();
    }
}
