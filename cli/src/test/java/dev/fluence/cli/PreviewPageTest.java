package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import dev.fluence.cli.preview.Preview;
import dev.fluence.io.ImageFiles;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Uses the page as a person with only a keyboard would. It leaves screenshots in target/. */
class PreviewPageTest {
    private static final String NAME = "<img src=x onerror=\"document.title=1\"> & 'co'.pbrt";

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser(@TempDir Path logs) throws Exception {
        browser = new Browser(logs);
        // However slow the machine, the page must get to see the end.
        System.setProperty(Preview.PATIENCE_PROPERTY, "120");
    }

    @AfterAll
    static void endBrowser() throws Exception {
        System.clearProperty(Preview.PATIENCE_PROPERTY);
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void theImageUpdatesTheControlsWorkAndTheButtonSaves() throws Exception {
        Path scene = Files.move(TestScenes.ballsUnderLamp(folder), folder.resolve(NAME));
        Path out = folder.resolve("out.exr");
        try (WatchedRender render = new WatchedRender(scene, out, "--exposure=-4", "--layers", "--checkpoint=9999")) {
            browser.open(render.address.toString());
            render.allow(1);
            awaitGrey(1 / 16.0);
            assertThat(browser.text("scene")).isEqualTo(NAME);
            assertThat(browser.evaluate("document.images.length").getAsInt()).isZero();

            render.allow(6);
            awaitGrey(4 / 16.0);
            Await.until("the figures follow", () -> browser.text("passes").equals("7"));
            assertThat(browser.text("samples")).isEqualTo("28");
            assertThat(browser.text("left")).endsWith(" s");
            assertThat(browser.evaluate("$('plot').querySelector('.curve').points.length")
                            .getAsInt())
                    .isEqualTo(4);

            browser.press("]]");
            awaitGrey(8 / 16.0);
            browser.press(Browser.TAB + Browser.RIGHT);
            assertThat(browser.text("pixel")).isEqualTo("5, 4   R 0.2500  G 0.2500  B 0.2500");
            browser.screenshot(Path.of("target/preview-image.png"));
            browser.press("1++");
            assertThat(browser.text("zoom")).isEqualTo("400%");

            browser.press("0" + Browser.TAB + Browser.RIGHT + Browser.RIGHT);
            awaitGrey(0); // The probe has no indirect light.
            browser.press(Browser.LEFT.repeat(3));
            orbitThePhotons();

            browser.press(Browser.TAB.repeat(8));
            assertThat(browser.evaluate("document.activeElement.id").getAsString())
                    .isEqualTo("stop");
            assertThat(out).doesNotExist();
            browser.press(Browser.ENTER);
            render.awaitEnd().assertDone();
            assertThat(ImageFiles.read(out).rgb()).containsOnly(0.25f);
            Await.until("the page says so", () -> browser.text("state").equals("Saved: " + out + " holds 7 passes."));
        }
    }

    @Test
    void aLargeImageComesThinnedOutAndInFullWhereItIsZoomed() throws Exception {
        Path scene = TestScenes.ballUnderSky(folder);
        try (WatchedRender render = new WatchedRender(scene, folder.resolve("out.pfm"), "--resolution=2101x1001")) {
            render.allow(1);
            browser.open(render.address.toString());
            awaitGrey(1);
            String asked = "performance.getEntriesByType('resource').map(entry => entry.name).join(' ')";
            assertThat(browser.evaluate(asked).getAsString())
                    .contains("image/0/0/2101/1001/2")
                    .doesNotContain("1001/1");
            browser.press(Browser.TAB + Browser.RIGHT);
            Await.until("the pixel is read", () -> browser.text("pixel").matches("105., 50. +R 1.000 .*"));
            browser.press("1+");
            Await.until(
                    "the detail is fetched",
                    () -> browser.evaluate(asked).getAsString().matches(".*/\\d{3}/\\d{3}/1\\b.*"));
        }
    }

    @Test
    void anotherSiteCanNeitherReadNorStopItEvenWithTheAddress() throws Exception {
        HttpServer otherSite = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        otherSite.createContext("/", exchange -> {
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        otherSite.start();
        Path out = folder.resolve("out.exr");
        try (WatchedRender render = new WatchedRender(TestScenes.ballUnderSky(folder), out)) {
            browser.open("http://127.0.0.1:" + otherSite.getAddress().getPort() + "/");
            String outcome = ".then(() => 'read', () => 'refused')";
            assertThat(browser.evaluate("fetch('/')" + outcome).getAsString()).isEqualTo("read");
            assertThat(browser.evaluate("fetch('" + render.address + "status')" + outcome)
                            .getAsString())
                    .isEqualTo("refused");
            browser.evaluate("fetch('" + render.address + "stop', {method: 'POST', mode: 'no-cors'})" + outcome);
            render.allow(100);
            render.awaitEnd().assertDone();
            assertThat(Images.passesOf(out)).isEqualTo("0:100");
        } finally {
            otherSite.stop(0);
        }
    }

    private static void orbitThePhotons() throws Exception {
        String picture = "$('cloud').toDataURL()";
        Await.until(
                "there are photons",
                () -> browser.evaluate(
                                        "$('cloud').getContext('2d').getImageData(0, 0, 900, 700).data.filter((v, i) => i % 4 == 0 && v > 0).length")
                                .getAsInt()
                        > 1000);
        assertThat(browser.text("cloud-note")).matches("[0-9,]+ photons");
        String before = browser.evaluate(picture).getAsString();
        browser.evaluate("$('cloud').focus()");
        browser.press(Browser.RIGHT.repeat(4));
        Await.until(
                "the view has turned",
                () -> !browser.evaluate(picture).getAsString().equals(before));
        browser.screenshot(Path.of("target/preview-photons.png"));
    }

    /** Waits until the middle of the canvas shows this much light, in sRGB. */
    private static void awaitGrey(double light) throws Exception {
        double expected = light == 0 ? 0 : 255 * (1.055 * Math.pow(light, 1 / 2.4) - 0.055);
        String middle =
                "$('picture').getContext('2d').getImageData($('picture').width / 2, $('picture').height / 2, 1, 1).data[1]";
        Await.until(
                "the image shows " + light,
                () -> Math.abs(browser.evaluate(middle).getAsInt() - expected) < 1);
    }
}
