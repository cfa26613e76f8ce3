package dev.fluence.kernels.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A child process that has ended, and what it wrote. */
public record Command(int exitCode, String out, String err) {
    private static final int TIMEOUT_MINUTES = 15;

    /** Runs {@code main} in a new JVM. */
    public static Command java(String classPath, Map<String, String> environment, Class<?> main, String... arguments) {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:ErrorFile=" + folder("crashes").resolve("hs_err_%p.log"),
                "-ea",
                "-cp",
                classPath,
                main.getName()));
        line.addAll(List.of(arguments));
        return run(environment, line);
    }

    /** Returns the class path of the running test. */
    public static String classPath() {
        return System.getProperty("java.class.path");
    }

    /** Fails the test unless the process exited with 0. */
    public Command succeeded() {
        if (exitCode != 0) {
            throw new AssertionError("exit code " + exitCode + "\n" + excerpt(err) + excerpt(out));
        }
        return this;
    }

    static String excerpt(String text) {
        return text.substring(0, Math.min(text.length(), 6000));
    }

    static void assumeOnPath(String tool, String remedy) {
        assumeTrue(
                Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                        .anyMatch(folder -> new File(folder, tool).canExecute()),
                tool + " is not on the PATH; " + remedy);
    }

    /** Returns a folder in the module's build output, which lasts from one test run to the next. */
    static Path folder(String name) {
        try {
            return Files.createDirectories(
                    Path.of("target", "device-tests", name).toAbsolutePath());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Command run(Map<String, String> environment, List<String> line) {
        try {
            Path out = Files.createTempFile(folder("output"), "out", ".txt");
            Path err = Files.createTempFile(folder("output"), "err", ".txt");
            ProcessBuilder builder =
                    new ProcessBuilder(line).redirectOutput(out.toFile()).redirectError(err.toFile());
            builder.environment().putAll(environment);
            Process process = builder.start();
            try {
                if (!process.waitFor(TIMEOUT_MINUTES, TimeUnit.MINUTES)) {
                    throw new AssertionError(line.get(0) + " hangs\n" + excerpt(Files.readString(err)));
                }
                return new Command(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("interrupted while waiting for " + line.get(0), e);
        }
    }
}
