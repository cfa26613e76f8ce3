package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.fluence.cli.console.Failure;
import dev.fluence.cli.console.Interrupts;
import dev.fluence.exr.Exr;
import dev.fluence.io.ImageFiles;
import dev.fluence.io.OutputOptions;
import dev.fluence.io.Picture;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
    private static final Path FIXTURES = Path.of("src/test/resources/checkpoint-1");

    @TempDir
    Path folder;

    private Path scene;
    private Path out;
    private Interrupts interrupts = new Interrupts(() -> {});

    @BeforeEach
    void writeScene() throws IOException {
        scene = TestScenes.ballsUnderLamp(folder);
        out = folder.resolve("out.exr");
    }

    @AfterEach
    void resetProbe() {
        ProbeIntegrator.beforePass = pass -> {};
    }

    @ParameterizedTest
    @ValueSource(strings = {"path", "path --layers --exposure 1.3", "sppm --device cpu", "vcm --device cpu --layers"})
    void anExtendedRenderEqualsOneThatNeverStopped(String method) throws IOException {
        Path whole = folder.resolve("whole.exr");
        render("--passes 6 --integrator " + method, "-o", whole).assertDone();
        render("--resume --passes 2 --threads 1 --integrator " + method).assertDone();
        Run run = render("--resume --passes 6 --threads 3 --integrator " + method);
        assertThat(run.assertDone().err()).contains("resuming from 2 passes");
        Images.assertSame(out, whole);
    }

    @Test
    void theFilmsSpeedAndACropSurviveAndTheExposureMayChange() throws IOException {
        Files.writeString(
                scene,
                Files.readString(scene)
                        .replace("Film \"rgb\"", "Film \"rgb\" \"float iso\" 300 \"integer pixelbounds\" [2 7 1 5]"));
        render("--passes 1 --exposure 3").assertDone();
        render("--passes 3 --exposure -1 --resume").assertDone();
        assertThat(pixels()).hasSize(3 * 5 * 4);
        assertThat(pixels()[0]).isCloseTo(2 * 3 * 0.5f, within(1e-5f));
    }

    @Test
    void onlyMissingPassesAreRendered() throws IOException {
        render("--pass-range 2:4").assertDone();
        assertThat(pixels()).containsOnly(3.5f);
        List<Long> rendered = new ArrayList<>();
        ProbeIntegrator.beforePass = rendered::add;
        render("--passes 5 --resume").assertDone();
        render("--passes 3 --resume").assertDone();
        assertThat(rendered).containsExactly(0L, 1L, 4L);
        assertThat(pixels()).containsOnly(3);
    }

    @Test
    void theOutputIsRewrittenAsTheRenderGoes() {
        List<String> seen = new ArrayList<>();
        ProbeIntegrator.beforePass = pass -> {
            try {
                seen.add(Files.exists(out) ? Images.passesOf(out) : "none");
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
        render("--passes 1000000 --noise 0.5 --checkpoint 1e-9").assertDone();
        assertThat(seen).startsWith("none", "0:1", "0:2", "0:3");
    }

    @ParameterizedTest
    @CsvSource({"out.png, ''", "out.pfm, ''", "out.exr, --half"})
    void anOutputThatCannotBeACheckpointGetsOneBesideIt(String name, String half) throws IOException {
        out = folder.resolve(name);
        Path beside = folder.resolve(name + ".checkpoint.exr");
        render("--passes 2 " + half).assertDone();
        assertThat(beside).doesNotExist();
        render("--passes 3 --resume -q " + half).assertRefused(1, name + ".checkpoint.exr", "leave out --resume");

        interruptAt(4);
        render("--passes 7 -q --exposure -2 " + half).assertRefused(130, "4 passes", "--resume");
        ProbeIntegrator.beforePass = pass -> assertThat(pass).isGreaterThan(3);
        interrupts = new Interrupts(() -> {});
        render("--passes 7 --resume --exposure -2 " + half).assertDone();
        assertThat(pixels()).containsOnly(1);
        assertThat(Images.passesOf(beside)).isEqualTo("0:7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --seed 1          | seed is 0 there, and 1 here
                    --max-depth 2     | maxDepth is 5 there, and 2 here
                    --resolution 4x4  | resolution is 9x9 there, and 4x4 here
                    --integrator path | integrator is probe there, and path here
                    --photons 9       | photons is not given there, and 9 here
                    --fov 30          | fov is not given
                    --layers          | layers is off there, and on here
                    """)
    void otherSettingsAreRefusedByName(String options, String words) throws IOException {
        render("--passes 2").assertDone();
        render("--passes 4 --resume " + options).assertRefused(1, "other settings", words);
        assertThat(Images.passesOf(out)).isEqualTo("0:2");
    }

    @Test
    void aSceneMayMoveButNoneOfItsFilesMayChange() throws IOException {
        Path first = Files.createDirectory(folder.resolve("first"));
        scene = TestScenes.write(first, "", TestScenes.SKY + " Include \"ball.pbrt\"");
        Files.writeString(first.resolve("ball.pbrt"), TestScenes.BALL);
        render("--passes 1").assertDone();

        Path moved = Files.move(first, folder.resolve("moved"));
        scene = Files.move(moved.resolve("scene.pbrt"), moved.resolve("renamed.pbrt"));
        render("--passes 2 --resume --device opencl --threads 1").assertDone();

        Files.writeString(moved.resolve("ball.pbrt"), TestScenes.BALL.replace("0.5]", "0.6]"));
        render("--passes 3 --resume").assertRefused(1, "another scene", "one of its files has changed");
    }

    @Test
    void aFileThatIsNoCheckpointIsLeftAlone() throws IOException {
        render("--passes 1").assertDone();
        byte[] whole = Files.readAllBytes(out);
        for (int length : new int[] {0, 30, whole.length - 5}) {
            Files.write(out, Arrays.copyOf(whole, length));
            render("--resume -q").assertRefused(1, "out.exr");
            assertThat(out).hasSize(length);
        }
        ImageFiles.write(new Picture(1, 1, new float[3]), out, OutputOptions.DEFAULT);
        render("--resume").assertRefused(1, "Fluence did not render it");
    }

    @Test
    void aLostDeviceSavesThePassesBeforeIt() throws IOException {
        ProbeIntegrator.beforePass = pass -> {
            if (pass == 3) {
                throw new Failure("cuda:0 has gone");
            }
        };
        render("--passes 9 -q").assertRefused(1, "cuda:0 has gone", "holds 3 passes", "--resume");
        assertThat(pixels()).containsOnly(2);
    }

    @Test
    void forgettingResumeLosesNothing() throws IOException {
        render("--passes 9").assertDone();
        interruptAt(2);
        assertThat(render("--passes 20").err()).contains("held 9 passes", "out.exr.9-passes.exr");
        assertThat(ImageFiles.read(folder.resolve("out.exr.9-passes.exr")).rgb())
                .containsOnly(5);
    }

    @Test
    void noiseEndsARenderAndOneThatIsCleanEnoughIsLeftAsItIs() throws IOException {
        render("--integrator path --resolution 24x24 --noise 0.03").assertDone();
        String passes = Images.passesOf(out);
        assertThat(Double.valueOf((String) Exr.readHeader(out).attributes().get("fluence:noise")))
                .isBetween(0.02, 0.03);
        render("--integrator path --resolution 24x24 --noise 0.03 --resume").assertDone();
        assertThat(Images.passesOf(out)).isEqualTo(passes);
        render("--integrator path --resolution 24x24 --noise 0.02 --resume").assertDone();
        assertThat(Images.passesOf(out)).isNotEqualTo(passes);
    }

    @Test
    void devicesShareThePasses() throws IOException {
        Run run = render("--passes 101 --device cuda:0,cuda:1,cpu").assertDone();
        assertThat(run.err()).contains("on cpu and cpu and cpu");
        assertThat(pixels()).containsOnly(51);
    }

    @Test
    void aCheckpointOfVersionOneResumesAndALaterOneIsRefused() throws IOException {
        scene = FIXTURES.resolve("scene.pbrt");
        String stored = Files.readString(FIXTURES.resolve("passes-1-3.exr"), StandardCharsets.ISO_8859_1);
        Files.writeString(out, stored.replace("checkpoint 1", "checkpoint 2"), StandardCharsets.ISO_8859_1);
        render("--passes 5 --resume --layers").assertRefused(1, "newer Fluence");

        Files.writeString(out, stored, StandardCharsets.ISO_8859_1);
        ProbeIntegrator.beforePass = pass -> assertThat(pass).isIn(0L, 3L, 4L);
        render("--passes 5 --resume --layers").assertDone();
        assertThat(Exr.read(out).plane("direct.G")).containsOnly(3);
    }

    private void interruptAt(long when) {
        ProbeIntegrator.beforePass = pass -> {
            if (pass == when) {
                interrupts.raise();
            }
        };
    }

    private Run render(String options, Object... more) {
        Stream<Object> words = Stream.of(
                        Stream.of("render", scene, "-o", out, "--integrator", "probe"),
                        Stream.of(options.split(" ")),
                        Stream.of(more))
                .flatMap(stream -> stream);
        return Run.of(interrupts, Duration.ZERO, words.toArray());
    }

    private float[] pixels() throws IOException {
        return ImageFiles.read(out).rgb();
    }
}
