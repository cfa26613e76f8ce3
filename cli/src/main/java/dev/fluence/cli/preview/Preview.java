package dev.fluence.cli.preview;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.fluence.cli.console.Errors;
import dev.fluence.cli.console.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Serves the live view of one render, on loopback. The page asks for what it shows, so nobody watching costs nothing. */
public final class Preview implements AutoCloseable {
    /** In seconds. A page that has not asked for this long is closed, and an open one has this long to see the end. */
    public static final String PATIENCE_PROPERTY = "fluence.previewPatience";

    private static final Map<String, String> TYPES =
            Map.of("html", "text/html", "css", "text/css", "js", "text/javascript");

    private record Answer(int code, String type, byte[] body) {
        static Answer text(int code, String type, String text) {
            return new Answer(code, type + "; charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
        }

        static Answer refusal(int code, String reason) {
            return text(code, "text/plain", reason + "\n");
        }

        static Answer floats(byte[] bytes) {
            return new Answer(200, "application/octet-stream", bytes);
        }
    }

    private record Stage(String state, String message) {}

    private final long patience = TimeUnit.SECONDS.toNanos(Long.getLong(PATIENCE_PROPERTY, 5));
    private final Guard guard = new Guard();
    private final ExecutorService threads = Executors.newFixedThreadPool(4, task -> new Thread(task, "preview"));
    private final CompletableFuture<Boolean> pageHasLeft = new CompletableFuture<>();
    private final HttpServer server;
    private final String scene;
    private volatile @Nullable Answers answers;
    private volatile Stage stage = new Stage("loading", "");
    private volatile long lastAsked = System.nanoTime() - patience;

    /** Starts to serve, on any free port if {@code port} is 0. */
    public Preview(String scene, int port) throws IOException {
        this.scene = scene;
        try {
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (BindException e) {
            throw new Failure(
                    "the preview cannot have port " + port + " (" + e.getMessage() + "); choose another --preview-port",
                    e);
        }
        server.setExecutor(threads);
        server.createContext("/", this::serve);
        server.start();
    }

    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort() + guard.root();
    }

    /** Shows a render that is about to run. */
    public void show(Subject subject) {
        answers = new Answers(subject);
        stage = new Stage("rendering", "");
    }

    /** Tells the page how the render ended. */
    public void end(boolean saved, String message) {
        stage = new Stage(saved ? "saved" : "failed", message);
    }

    /** Gives an open page a moment to fetch the last image. */
    @Override
    public void close() {
        if (System.nanoTime() - lastAsked < patience) {
            pageHasLeft.completeOnTimeout(false, patience, TimeUnit.NANOSECONDS).join();
        }
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = guard.admit(
                            Objects.toString(exchange.getRequestURI().getRawPath(), ""), exchange.getRequestHeaders())
                    .orElse(null);
            String request = exchange.getRequestMethod() + " " + path;
            Answer answer = path == null
                    ? Answer.refusal(403, "Open the address that fluence render printed.")
                    : answerSafely(request);
            Guard.ANSWER_HEADERS.forEach(exchange.getResponseHeaders()::set);
            exchange.getResponseHeaders().set("Content-Type", answer.type);
            if (exchange.getRequestMethod().equals("HEAD")) {
                exchange.sendResponseHeaders(answer.code, -1);
                return;
            }
            exchange.sendResponseHeaders(answer.code, answer.body.length);
            // In pieces, or the server would copy the whole, and keep a buffer of that size for the connection.
            for (int at = 0; at < answer.body.length; at += 1 << 16) {
                exchange.getResponseBody().write(answer.body, at, Math.min(1 << 16, answer.body.length - at));
            }
            if (request.equals("POST leave")) {
                exchange.getResponseBody().flush();
                pageHasLeft.complete(true);
            }
        }
    }

    /** Whatever goes wrong here is the page's to show, and no reason to disturb the render. */
    private Answer answerSafely(String request) throws IOException {
        try {
            return answer(request);
        } catch (RuntimeException | OutOfMemoryError e) {
            return Answer.refusal(e instanceof IllegalArgumentException ? 400 : 500, Errors.explain(e));
        }
    }

    private Answer answer(String request) throws IOException {
        if (request.matches("GET ([a-z]+\\.(css|js))?")) {
            return file(request.equals("GET ") ? "index.html" : request.substring("GET ".length()));
        }
        if (request.equals("GET status")) {
            return status();
        }
        if (request.equals("POST leave")) {
            return Answer.text(200, "text/plain", "Goodbye.\n");
        }
        Answers render = answers;
        if (render == null) {
            return Answer.refusal(503, "The scene is not ready.");
        }
        if (request.startsWith("GET pixels/")) {
            return Answer.floats(render.pixels(request.substring("GET pixels/".length())));
        }
        if (request.equals("GET photons")) {
            return Answer.floats(render.photons());
        }
        if (request.equals("POST stop")) {
            render.stop();
            return Answer.text(200, "text/plain", "Stopping.\n");
        }
        return Answer.refusal(404, "There is no such thing here.");
    }

    private Answer status() {
        lastAsked = System.nanoTime();
        // The stage first, so that one which says "saved" comes with the last figures.
        Stage now = stage;
        Map<String, Object> status = new HashMap<>(Map.of("scene", scene, "state", now.state, "message", now.message));
        Answers render = answers;
        if (render != null) {
            status.put("render", render.status());
        }
        return Answer.text(200, "application/json", Json.of(status));
    }

    private static Answer file(String name) throws IOException {
        try (InputStream in = Preview.class.getResourceAsStream(name)) {
            if (in == null) {
                return Answer.refusal(404, "There is no such file here.");
            }
            String type = TYPES.get(name.substring(name.indexOf('.') + 1));
            return new Answer(200, type + "; charset=utf-8", in.readAllBytes());
        }
    }
}
