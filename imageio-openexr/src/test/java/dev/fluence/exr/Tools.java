package dev.fluence.exr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Runs the outside programs that judge our files and make theirs. A test skips if its program is absent. */
final class Tools {
    private Tools() {}

    /** Runs a command of words without spaces in a folder, and returns what it printed. */
    static String run(Path folder, String command) throws IOException, InterruptedException {
        return run(folder, List.of(command.split(" +", -1)));
    }

    static String run(Path folder, List<String> words) throws IOException, InterruptedException {
        String program = words.get(0);
        assumeTrue(isInstalled(program), program + " is not on the PATH");
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("%s: %s", words, output).isZero();
        return output;
    }

    private static boolean isInstalled(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(program)));
    }
}
