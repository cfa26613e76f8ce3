package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.render.Passes;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Kills a render that saves after every pass, so that most kills land in a write. Set -Dkills=50 for a longer trial. */
@Timeout(value = 1800, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class KillTest {
    private static final int KILLS = Integer.getInteger("kills", 3);

    @TempDir
    Path folder;

    @Test
    void everyKillLeavesAnImageThatResumesToTheUninterruptedOne() throws Exception {
        Path scene = TestScenes.ballsUnderLamp(folder);
        Path out = folder.resolve("out.exr");
        Path whole = folder.resolve("whole.exr");
        List<String> render = List.of("render", scene.toString(), "--integrator", "path", "--layers", "-q");
        Random random = new Random(1);
        for (int kill = 0; kill < KILLS; kill++) {
            Files.deleteIfExists(out);
            List<String> command = new ArrayList<>(Run.javaCommand("-Xshare:auto"));
            command.addAll(with(render, "-o", out, "--time", 600, "--checkpoint", "1e-9"));
            Process process = Run.process(command, folder).start();
            try {
                // Every third dies as soon as it has a partial file, when there may be no image yet.
                while (process.isAlive() && (kill % 3 == 0 ? !hasPartialFile() : !Files.exists(out))) {
                    Thread.sleep(1);
                }
                Thread.sleep(kill % 3 == 0 ? 0 : random.nextInt(200));
                assertThat(process.isAlive())
                        .as(Files.readString(folder.resolve("stderr")))
                        .isTrue();
            } finally {
                process.destroyForcibly().waitFor();
            }
            long passes =
                    3 + (Files.exists(out) ? Passes.parse(Images.passesOf(out)).count() : 0);
            Run.of(with(render, "-o", out, "--passes", passes, "--resume").toArray())
                    .assertDone();
            Run.of(with(render, "-o", whole, "--passes", passes).toArray()).assertDone();
            Images.assertSame(out, whole);
            assertThat(hasPartialFile()).isFalse();
        }
    }

    private boolean hasPartialFile() {
        return folder.toFile().list((parent, name) -> name.endsWith(".part")).length > 0;
    }

    private static List<String> with(List<String> words, Object... more) {
        List<String> all = new ArrayList<>(words);
        List.of(more).forEach(word -> all.add(word.toString()));
        return all;
    }
}
