package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fluence.cli.console.Interrupts;
import dev.fluence.io.ImageFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What only a real process shows: signals, a full heap, and the current folder. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs POSIX signals")
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ProcessTest {
    @TempDir
    Path folder;

    private final List<String> command = new ArrayList<>();
    private Process process;

    @AfterEach
    void endProcess() {
        if (process != null) {
            process.destroyForcibly();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM"})
    void aSignalWritesThePassesDone(String signal) throws Exception {
        // A shell's background jobs ignore SIGINT, and would hand that down to us.
        if (signal.equals("INT")) {
            command.addAll(List.of("env", "--default-signal=INT"));
            assumeTrue(exitCodeOf("env", "--default-signal=INT", "true") == 0, "needs GNU env 8.31 or later");
        }
        start("-D" + ProbeIntegrator.STALL_PROPERTY + "=5", "--passes", "100");
        assertThat(process.inputReader().readLine()).isEqualTo("stalled");
        assertThat(exitCodeOf("sh", "-c", "kill -s " + signal + " " + process.pid()))
                .isZero();

        finish().assertRefused(130, "scene.exr holds 5 passes");
        assertThat(ImageFiles.read(folder.resolve("scene.exr")).rgb()).containsOnly(3);
    }

    @Test
    void aFullHeapGetsOneMessage() throws Exception {
        start("-Xmx64m", "--resolution", "8000x8000");
        finish().assertRefused(1, "out of memory", "--resolution");
        assertThat(folder.resolve("scene.exr")).doesNotExist();
    }

    @Test
    void aDiskWithNoRoomGetsOneMessageAndKeepsTheLastGoodFile() throws Exception {
        start("-XX:-UsePerfData", "--passes", "3");
        finish().assertDone();
        byte[] good = Files.readAllBytes(folder.resolve("scene.exr"));

        // A limit on the size of files fails a write as a full disk does, and needs no root.
        command.clear();
        command.addAll(List.of("sh", "-c", "ulimit -f 1 && exec \"$@\"", "sh"));
        start("-XX:-UsePerfData", "--passes", "1000", "--resume", "--checkpoint", "1e-9");
        finish().assertRefused(1, "cannot be written", "room", "scene.exr holds 3 passes", "--resume");
        assertThat(folder.resolve("scene.exr")).hasBinaryContent(good);
        assertThat(folder).isDirectoryNotContaining("glob:**.part");
    }

    @Test
    void aSecondInterruptQuitsAndSoDoesOneWithNothingToSave() {
        AtomicInteger quits = new AtomicInteger();
        AtomicInteger stops = new AtomicInteger();
        new Interrupts(quits::incrementAndGet).raise();
        assertThat(quits).hasValue(1);

        Interrupts interrupts = new Interrupts(quits::incrementAndGet);
        interrupts.stopWith(stops::incrementAndGet);
        interrupts.raise();
        assertThat(List.of(stops.get(), quits.get())).containsExactly(1, 1);
        interrupts.raise();
        assertThat(List.of(stops.get(), quits.get())).containsExactly(1, 2);
    }

    private void start(String javaOption, String... options) throws IOException {
        TestScenes.ballUnderSky(folder);
        command.addAll(Run.javaCommand(javaOption));
        command.addAll(List.of("render", "scene.pbrt", "--integrator", "probe", "--quiet"));
        command.addAll(List.of(options));
        ProcessBuilder builder = Run.process(command, folder);
        process = builder.start();
    }

    private Run finish() throws Exception {
        return new Run(process.waitFor(), "", Files.readString(folder.resolve("stderr")));
    }

    private static int exitCodeOf(String... words) throws Exception {
        return new ProcessBuilder(words).start().waitFor();
    }
}
