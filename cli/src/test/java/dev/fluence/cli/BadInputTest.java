package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.io.ImageFiles;
import dev.fluence.io.OutputOptions;
import dev.fluence.io.Picture;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each fault gets one line, before the first pass, and leaves an older image as it was. */
class BadInputTest {
    @TempDir
    Path folder;

    private Path scene;
    private Path out;

    @BeforeEach
    void writeFiles() throws IOException {
        scene = TestScenes.ballUnderSky(folder);
        out = Files.writeString(folder.resolve("out.exr"), "old");
        ProbeIntegrator.beforePass = pass -> {
            throw new IllegalStateException("a pass began");
        };
    }

    @AfterEach
    void theOldImageIsWhole() {
        ProbeIntegrator.beforePass = pass -> {};
        assertThat(out).hasContent("old");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --pases 3              | did you mean --passes
                    --passes 0             | a whole number from 1
                    --passes many          | a whole number from 1
                    --time -1              | seconds above 0
                    --time NaN             | a number
                    --time 1d              | a number
                    --time 1,5             | decimal point
                    --resolution 640       | such as 1280x720
                    --resolution 0x10      | a whole number from 1
                    --resolution 99999x99999 | pixels
                    --threads 5000         | from 1 to 4096
                    --max-depth -1         | from 0
                    --seed x               | a whole number
                    --fov 180              | below 180
                    --look-at 1,2          | three numbers
                    --exposure 1000        | stops
                    --device gpu           | auto, cpu, cuda
                    --device cpu,auto      | auto alone
                    --device cuda,cuda:0   | each device once
                    --device cpu,          | auto, cpu, cuda
                    --noise 1%             | 0.01 for 1%
                    --noise 5              | below 1
                    --pass-range 7         | such as 0:100
                    --pass-range 7:7       | such as 7:8
                    --pass-range=-1:4      | from 0
                    --checkpoint 0         | seconds above 0
                    --integrator magic     | probe
                    other.pbrt             | other.pbrt
                    """)
    void badUsage(String options, String words) {
        render((Object[]) options.split(" ")).assertRefused(2, words, "render --help");
    }

    @Test
    void anUnknownCommandGetsAGuess() {
        Run.of("rendr", scene).assertRefused(2, "did you mean render");
        Run.of(scene).assertRefused(2, "fluence render " + scene);
    }

    @Test
    void aMissingScene() {
        scene = folder.resolve("absent.pbrt");
        render().assertRefused(1, "absent.pbrt");
    }

    @Test
    void aSyntaxErrorHasItsLine() throws IOException {
        TestScenes.write(folder, "", TestScenes.SKY + "\nTranslate 1 2 x");
        render().assertRefused(1, "scene.pbrt:8");
    }

    @Test
    void strictRefusesWhatWouldBeAWarning() throws IOException {
        TestScenes.write(folder, "", TestScenes.SKY + "\nShape \"sphere\" \"float radious\" 2");
        render("--strict").assertRefused(1, "scene.pbrt:8", "radious");
        assertThat(render().err()).startsWith("warning: ").contains("radious");
    }

    @Test
    void aSceneWithNoLightSaysSoEvenWhenQuiet() throws IOException {
        TestScenes.write(folder, "", TestScenes.BALL);
        assertThat(render().err()).contains("no light");
    }

    @ParameterizedTest
    @CsvSource({"absent/out.exr, folder", "out.exr/out.exr, folder", "out.gif, .png"})
    void anUnwritableOutput(String name, String words) {
        render("-o", folder.resolve(name)).assertRefused(1, words);
    }

    @Test
    void layersNeedAnExr() {
        render("-o", folder.resolve("out.png"), "--layers").assertRefused(1, "EXR", "--layers");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path sky = folder.resolve("sky.pfm");
        ImageFiles.write(new Picture(1, 1, new float[] {1, 1, 1}), sky, OutputOptions.DEFAULT);
        render("--environment", sky, "-o", sky).assertRefused(1, "also an input");
    }

    @ParameterizedTest
    @CsvSource({"--device, opencl, only on the CPU", "--photons, 10, no use for --photons", "-k, 10, no use for -k"})
    void pathHasNoPhotonsAndNoDevice(String option, String value, String words) {
        render("--integrator", "path", option, value).assertRefused(1, words);
    }

    @Test
    void runningOutOfMemoryNamesTheRemedy() {
        ProbeIntegrator.beforePass = pass -> {
            throw new OutOfMemoryError();
        };
        render().assertRefused(1, "out of memory", "FLUENCE_JAVA_OPTS=-Xmx");
    }

    @Test
    void aStackTraceNeedsVerbose() {
        assertThat(render().err()).hasLineCount(1).contains("internal error", "a pass began", "--verbose");
        assertThat(render("--verbose").err()).contains("\tat dev.fluence.cli.ProbeIntegrator");
    }

    private Run render(Object... options) {
        Stream<Object> start = Stream.of("render", scene, "-o", out, "--integrator", "probe", "--quiet");
        return Run.of(Stream.concat(start, Stream.of(options)).toArray());
    }
}
