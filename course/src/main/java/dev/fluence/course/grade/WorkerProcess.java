package dev.fluence.course.grade;

import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Mistake;
import dev.fluence.course.check.Outcome;
import dev.fluence.course.disk.Resources;
import dev.fluence.course.task.Rubric;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A running {@link Worker}, held to the exam's limits. */
final class WorkerProcess implements AutoCloseable {
    private static final int MAX_OUTPUT_BYTES = 8192;
    private static final int EXIT_ON_OUT_OF_MEMORY = 3;
    private static final Duration GRACE = Duration.ofMinutes(1);

    private final Desk desk;
    private final Process process;
    private final ByteArrayOutputStream output;
    private final Thread reader = new Thread(this::readOutput, "student output");
    private volatile boolean outOfMemory;

    private WorkerProcess(Desk desk, Process process, ByteArrayOutputStream output) {
        this.desk = desk;
        this.process = process;
        this.output = output;
    }

    static WorkerProcess start(Exam exam, Desk desk, List<String> steps, ByteArrayOutputStream output)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + exam.memoryMegabytes() + "m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-cp",
                Resources.classPath(),
                Worker.class.getName(),
                exam.rubric().assignment().name(),
                Long.toString(exam.seed()),
                exam.device()));
        command.addAll(steps);
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(desk.folder().toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        WorkerProcess worker = new WorkerProcess(desk, builder.start(), output);
        worker.process.getOutputStream().close();
        worker.reader.setDaemon(true);
        worker.reader.start();
        return worker;
    }

    /**
     * Waits for a step. The limit is on processor time, so that a busy machine costs nobody points; a far longer one on
     * the clock ends code that only sleeps.
     *
     * @throws Finding if the process has died or must be stopped
     */
    Outcome await(String step, Duration limit) throws IOException, InterruptedException {
        Duration budget = processorTime().plus(limit);
        long deadline = System.nanoTime() + limit.multipliedBy(5).plus(GRACE).toNanos();
        while (true) {
            boolean alive = process.isAlive();
            Optional<Outcome> outcome = desk.take(step);
            if (outcome.isPresent()) {
                return outcome.get();
            }
            if (!alive) {
                reader.join(GRACE.toMillis());
                throw outOfMemory && process.exitValue() == EXIT_ON_OUT_OF_MEMORY
                        ? new Finding(Mistake.OUT_OF_MEMORY, "The heap was full.")
                        : new Finding(Mistake.EXITED, "Its exit code was " + process.exitValue() + ".");
            }
            if (processorTime().compareTo(budget) > 0 || System.nanoTime() - deadline > 0) {
                throw new Finding(Mistake.TOO_SLOW, "The limit is " + Rubric.format(limit.toMillis() / 1000.0) + " s.");
            }
            process.waitFor(20, TimeUnit.MILLISECONDS);
        }
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        // Through the handle, which leaves the pipe open until its last bytes have been read.
        process.toHandle().destroyForcibly();
        process.onExit().join();
        try {
            reader.join(GRACE.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private Duration processorTime() {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }

    /** Keeps the start of the output, and reads the rest so that the process never blocks on it. */
    private void readOutput() {
        byte[] chunk = new byte[1 << 16];
        try (InputStream in = process.getInputStream()) {
            String tail = "";
            for (int length = in.read(chunk); length >= 0; length = in.read(chunk)) {
                output.write(chunk, 0, Math.min(length, MAX_OUTPUT_BYTES - output.size()));
                tail = tail.substring(Math.max(0, tail.length() - 200))
                        + new String(chunk, 0, length, StandardCharsets.ISO_8859_1);
            }
            outOfMemory = tail.contains("OutOfMemoryError");
        } catch (IOException e) {
            System.getLogger(WorkerProcess.class.getName()).log(System.Logger.Level.DEBUG, "the output broke off", e);
        }
    }
}
