package dev.fluence.cli;

import dev.fluence.cli.console.Host;
import dev.fluence.cli.console.Interrupts;
import dev.fluence.cli.console.Messages;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A render of the probe with --preview, on a thread of its own. It renders only the passes that it is allowed. */
final class WatchedRender implements AutoCloseable {
    final URI address;

    private final Semaphore allowed = new Semaphore(0);
    private final Interrupts interrupts = new Interrupts(() -> {});
    private final StringWriter messages = new StringWriter();
    private final CompletableFuture<Integer> exit;

    WatchedRender(Path scene, Path out, String... options) throws Exception {
        ProbeIntegrator.beforePass = pass -> {
            while (!allowed.tryAcquire()) {
                ProbeIntegrator.prepared.workers().checkCancelled();
                LockSupport.parkNanos(5_000_000);
            }
        };
        PrintWriter writer = new PrintWriter(messages);
        Host host = new Host(writer, writer, new Messages(writer, false), interrupts, () -> Duration.ZERO);
        String[] words = Stream.concat(
                        Stream.of(
                                "render",
                                scene.toString(),
                                "-o",
                                out.toString(),
                                "--integrator=probe",
                                "--passes=100",
                                "--preview"),
                        Stream.of(options))
                .toArray(String[]::new);
        exit = CompletableFuture.supplyAsync(() -> Main.run(host, words), task -> new Thread(task).start());
        Await.until(
                "the render is ready",
                () -> exit.isDone() || messages.toString().contains("by probe"));
        Matcher printed = Pattern.compile("preview: (\\S+)").matcher(messages.toString());
        address = URI.create(printed.results().findFirst().orElseThrow().group(1));
    }

    void allow(int passes) {
        allowed.release(passes);
    }

    Run awaitEnd() throws Exception {
        return new Run(exit.get(5, TimeUnit.MINUTES), "", messages.toString());
    }

    @Override
    public void close() throws Exception {
        Await.until("the render has ended", () -> {
            interrupts.raise();
            return exit.isDone();
        });
        ProbeIntegrator.beforePass = pass -> {};
    }
}
