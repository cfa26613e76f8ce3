package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.cli.console.Interrupts;
import dev.fluence.exr.Exr;
import dev.fluence.exr.ExrImage;
import dev.fluence.io.ImageFiles;
import dev.fluence.io.OutputOptions;
import dev.fluence.io.Picture;
import dev.fluence.render.RenderSettings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RenderCommandTest {
    private static final int CENTRE = 3 * (4 * 9 + 4);

    @TempDir
    Path folder;

    private Path scene;
    private Path out;
    private final Interrupts interrupts = new Interrupts(() -> {});
    private Duration age = Duration.ZERO;

    @BeforeEach
    void writeScene() throws IOException {
        scene = TestScenes.ballUnderSky(folder);
        out = folder.resolve("out.exr");
    }

    @AfterEach
    void resetProbe() {
        ProbeIntegrator.beforePass = pass -> {};
    }

    @ParameterizedTest
    @ValueSource(strings = {"out.exr", "out.png", "out.pfm", "with space.EXR"})
    void aGreyBallUnderAWhiteSkyIsGrey(String name) throws IOException {
        out = folder.resolve(name);
        render("--integrator path --passes 256").assertDone();
        assertThat(pixels()[CENTRE]).isCloseTo(0.5f, within(0.02f));
        assertThat(pixels()[0]).isCloseTo(1, within(0.01f));
    }

    @ParameterizedTest
    @CsvSource({"'', 3", "--passes 7, 7", "--passes 5 --time 1000, 5"})
    void passesCoverTheScenesSamplesUnlessGiven(String options, int passes) throws IOException {
        render("--integrator probe " + options).assertDone();
        assertThat(pixels()[0]).isEqualTo((passes + 1) / 2f);
    }

    @Test
    void timeOverridesTheScenesSamples() throws IOException {
        interruptAt(20);
        render("--integrator probe --time 1000");
        assertThat(pixels()[0]).isEqualTo(10.5f);
    }

    @Test
    void timeCountsFromTheStartOfTheProcessButAllowsOnePass() throws IOException {
        age = Duration.ofSeconds(1001);
        render("--integrator probe --time 1000").assertDone();
        assertThat(pixels()[0]).isEqualTo(1);
    }

    @Test
    void optionsReachTheIntegrator() {
        render("--integrator probe --photons 3000000000 -k 12 --device opencl:1 --max-depth 0 --seed -9 --threads 3")
                .assertDone();
        RenderSettings settings = ProbeIntegrator.prepared.settings();
        assertThat(settings.options())
                .isEqualTo(Map.of("photons", "3000000000", "neighbours", "12", "device", "opencl:1"));
        assertThat(settings).extracting("maxDepth", "seed", "threads").containsExactly(0, -9L, 3);
    }

    @ParameterizedTest
    @CsvSource({"sppm, sppm", "path, vcm", "bdpt, vcm"})
    void theSceneChoosesOnlySppmAndKeepsItsDepth(String named, String used) throws IOException {
        TestScenes.write(
                folder, "Integrator \"" + named + "\" \"integer maxdepth\" 7", TestScenes.SKY + TestScenes.BALL);
        render("--passes 1 --device cpu").assertDone();
        assertThat(Exr.readHeader(out).attributes())
                .containsEntry("fluence:integrator", used)
                .containsEntry("fluence:maxDepth", "7");
    }

    @Test
    void aFileWithNoSettingsGetsDefaultsAndSaysWhatWasAdded() throws IOException {
        scene = Files.writeString(folder.resolve("one.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
        Run run = render("--integrator probe --resolution 6x4").assertDone();
        assertThat(run.err()).contains("note: ", "no light", "no camera", "6x4", "64 spp");
        assertThat(ProbeIntegrator.prepared.settings().maxDepth()).isEqualTo(16);
    }

    @Test
    void theHeaderRecordsTheSettings() throws IOException {
        render("--integrator probe --seed 5 -k 9 --fov 30 --look-from 0,1.5,-4").assertDone();
        assertThat(Exr.readHeader(out).attributes())
                .containsAllEntriesOf(Map.of(
                        "fluence:scene", "scene.pbrt",
                        "fluence:passes", "3",
                        "fluence:samplesPerPixel", "12",
                        "fluence:seed", "5",
                        "fluence:neighbours", "9",
                        "fluence:fov", "30.0",
                        "fluence:lookFrom", "0.0,1.5,-4.0"));
    }

    @ParameterizedTest
    @CsvSource({
        "--look-at 0;3;0, 1, 1",
        "--look-from -1.2;0;0, 0.5, 0.5",
        "--fov 5, 0.5, 0.5",
        "--exposure -1, 0.25, 0.5",
        "--max-depth 0, 0, 1"
    })
    void overridesChangeThePicture(String option, float centre, float corner) throws IOException {
        render("--integrator path --passes 256 " + option.replace(';', ',')).assertDone();
        assertThat(pixels()[CENTRE]).isCloseTo(centre, within(0.02f));
        assertThat(pixels()[0]).isCloseTo(corner, within(0.02f));
    }

    @Test
    void anEnvironmentReplacesTheSky() throws IOException {
        Path sky = folder.resolve("sky.pfm");
        ImageFiles.write(new Picture(2, 1, new float[] {3, 2, 1, 3, 2, 1}), sky, OutputOptions.DEFAULT);
        Run.of("render", scene, "-o", out, "--integrator", "path", "--environment", sky)
                .assertDone();
        assertThat(pixels()).usingComparatorWithPrecision(1e-3f).startsWith(3, 2, 1);
    }

    @Test
    void layersGoIntoTheExr() throws IOException {
        render("--integrator probe --layers").assertDone();
        ExrImage image = Exr.read(out);
        assertThat(image.plane("direct.R")).containsOnly(2);
        assertThat(image.plane("caustic.R")).containsOnly(0);
        assertThat(image.plane("albedo.G")[CENTRE / 3]).isCloseTo(0.5f, within(1e-3f));
    }

    @Test
    void totalsFollowTheRenderUnlessQuiet() {
        age = Duration.ofMillis(1250);
        assertThat(render("--integrator probe").err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).isEqualTo("9x9 by probe on cpu"),
                        line -> assertThat(line).isEqualTo(out + ": 3 passes, 12 spp, 4.50k strokes in 1.25 s"),
                        line -> assertThat(line).containsSubsequence("start 1.25 s", "load", "paint", "write"));
        assertThat(render("--integrator probe --quiet")).isEqualTo(new Run(0, "", ""));
    }

    @Test
    void anInterruptWritesThePassesDone() throws IOException {
        interruptAt(4);
        Run run = render("--integrator probe --passes 100 --quiet");
        run.assertRefused(130, "interrupted", "4 passes");
        assertThat(pixels()[0]).isEqualTo(2.5f);
    }

    @Test
    void anInterruptInTheFirstPassKeepsTheOldImage() throws IOException {
        Files.writeString(out, "old");
        interruptAt(0);
        render("--integrator probe --quiet").assertRefused(130, "not written");
        assertThat(out).hasContent("old");
    }

    private void interruptAt(long when) {
        ProbeIntegrator.beforePass = pass -> {
            if (pass == when) {
                interrupts.raise();
            }
        };
    }

    private Run render(String options) {
        Stream<Object> words = Stream.concat(Stream.of("render", scene, "-o", out), Stream.of(options.split(" ")));
        return Run.of(interrupts, age, words.toArray());
    }

    private float[] pixels() throws IOException {
        return ImageFiles.read(out).rgb();
    }
}
