package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Headless Chromium, driven through the few commands of W3C WebDriver that the tests need. It can reach only loopback. */
final class Browser implements AutoCloseable {
    static final String TAB = "\uE004";
    static final String ENTER = "\uE007";
    static final String LEFT = "\uE012";
    static final String RIGHT = "\uE014";

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process driver;
    private String address;

    Browser(Path folder) throws Exception {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "chromedriver"))),
                "needs Debian's chromium and chromium-driver");
        Path log = folder.resolve("chromedriver.log");
        driver = new ProcessBuilder("chromedriver", "--port=0")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            Matcher port = Pattern.compile("successfully on port (\\d+)\\.").matcher("");
            Await.until(
                    "chromedriver listens",
                    () -> port.reset(Files.readString(log)).find() || !driver.isAlive());
            address = "http://127.0.0.1:" + port.group(1) + "/session";
            List<String> flags = List.of(
                    "--headless",
                    "--no-sandbox",
                    "--disable-gpu",
                    "--disable-dev-shm-usage",
                    "--disable-component-update",
                    "--no-proxy-server",
                    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                    "--window-size=1280,900");
            Map<String, Object> wanted =
                    Map.of("goog:chromeOptions", Map.of("args", flags), "timeouts", Map.of("script", 300_000));
            JsonElement session = send("POST", "", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
            address += "/" + session.getAsJsonObject().get("sessionId").getAsString();
        } catch (Exception | AssertionError e) {
            end();
            throw e;
        }
    }

    void open(String url) throws Exception {
        send("POST", "/url", Map.of("url", url));
    }

    /** Returns the value of a JavaScript expression, once any promise is kept. In it, $ finds an element by its id. */
    JsonElement evaluate(String expression) throws Exception {
        String script = "const $ = id => document.getElementById(id); return " + expression;
        return send("POST", "/execute/sync", Map.of("script", script, "args", List.of()));
    }

    String text(String id) throws Exception {
        return evaluate("$('" + id + "').textContent").getAsString();
    }

    /** Presses each key in turn, wherever the focus is. */
    void press(String keys) throws Exception {
        List<Object> actions = new ArrayList<>();
        for (String key : keys.split("")) {
            actions.addAll(List.of(Map.of("type", "keyDown", "value", key), Map.of("type", "keyUp", "value", key)));
        }
        send("POST", "/actions", Map.of("actions", List.of(Map.of("type", "key", "id", "keys", "actions", actions))));
    }

    void screenshot(Path file) throws Exception {
        Files.write(
                file,
                Base64.getDecoder().decode(send("GET", "/screenshot", null).getAsString()));
    }

    @Override
    public void close() throws Exception {
        try {
            send("DELETE", "", null);
        } finally {
            end();
        }
    }

    private void end() throws InterruptedException {
        driver.descendants().forEach(ProcessHandle::destroyForcibly);
        driver.destroyForcibly().waitFor();
    }

    private JsonElement send(String method, String path, Object body) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body == null ? "" : new Gson().toJson(body)))
                .build();
        HttpResponse<String> response = client.send(request, HttpResponse.BodyHandlers.ofString());
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return JsonParser.parseString(response.body()).getAsJsonObject().get("value");
    }
}
