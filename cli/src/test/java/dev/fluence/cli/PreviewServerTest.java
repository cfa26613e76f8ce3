package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sends the preview that it has started the requests that a browser would send for other sites, and for ours. */
class PreviewServerTest {
    private static final String OWN = "Host: 127.0.0.1:9000";

    private Path scene;
    private Path out;
    private WatchedRender render;
    private String root;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        scene = TestScenes.ballUnderSky(folder);
        out = folder.resolve("out.png");
        render = new WatchedRender(scene, out);
        root = render.address.getPath();
        Await.until("the render is shown", () -> code("GET " + root + "pixels/image/0/0/1/1/1", OWN) == 200);
    }

    @AfterEach
    void end() throws Exception {
        render.close();
    }

    @Test
    void onlyThePageItselfIsAnswered() throws Exception {
        assertThat(render.address).hasHost("127.0.0.1");
        assertThat(ask("GET " + root, "Host: localhost:9000")).contains("200 OK", "frame-ancestors 'none'", "<title>");
        assertThat(code("GET " + root, OWN, "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: document"))
                .isEqualTo(200);
        assertThat(code("GET " + root, OWN, "Sec-Fetch-Site: cross-site", "Sec-Fetch-Dest: iframe"))
                .isEqualTo(403);
        for (String request : new String[] {"GET %sstatus", "GET %spixels/image/0/0/9/9/1", "POST %sstop"}) {
            assertThat(code(request.formatted("/"), OWN)).isEqualTo(403);
            assertThat(code(request.formatted("/" + "0".repeat(32) + "/"), OWN)).isEqualTo(403);
            assertThat(code(request.formatted(root), "Host: localhost.other.test"))
                    .isEqualTo(403);
            assertThat(code(request.formatted(root), OWN, "Origin: http://127.0.0.1:9001"))
                    .isEqualTo(403);
            assertThat(code(request.formatted(root), OWN, "Origin: null")).isEqualTo(403);
            assertThat(code(request.formatted(root), OWN, "Sec-Fetch-Site: same-site"))
                    .isEqualTo(403);
        }
        assertThat(code("GET " + root + "stop", OWN)).isEqualTo(404);
        render.allow(100);
        assertThat(render.awaitEnd().assertDone().err()).contains("out.png: 100 passes");
    }

    @Test
    void aBadRequestHarmsNothing() throws IOException {
        for (String path :
                "image/0/0/10/9/1 image/0/0/9/9/0 image/-1/0/9/9/1 depth/0/0/9/9/1 x/0/0/9/9/1 image/0".split(" ")) {
            assertThat(code("GET " + root + "pixels/" + path, OWN)).as(path).isEqualTo(400);
        }
        assertThat(code("GET " + root + "Preview.class", OWN)).isEqualTo(404);
        assertThat(code("GET " + root + "../preview/page.js", OWN)).isEqualTo(404);
    }

    @Test
    void stoppingWaitsForOnePassAndLeavesSomethingToResume() throws Exception {
        assertThat(code("POST " + root + "stop", OWN, "Origin: http://127.0.0.1:9000"))
                .isEqualTo(200);
        render.allow(100);
        render.awaitEnd().assertDone();
        assertThat(Images.passesOf(out.resolveSibling("out.png.checkpoint.exr")))
                .isEqualTo("0:1");
    }

    @Test
    void aPortThatIsTakenIsRefusedAtOnce() {
        Run.of("render", scene, "-o", out, "--preview-port", render.address.getPort())
                .assertRefused(1, "--preview-port");
    }

    private int code(String request, String... headers) throws IOException {
        return Integer.parseInt(ask(request, headers).split(" ")[1]);
    }

    private String ask(String request, String... headers) throws IOException {
        try (Socket socket = new Socket(render.address.getHost(), render.address.getPort())) {
            String text = request + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\nConnection: close\r\n\r\n";
            socket.getOutputStream().write(text.getBytes(StandardCharsets.UTF_8));
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
