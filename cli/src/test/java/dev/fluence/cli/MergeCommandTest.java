package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.io.ImageFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MergeCommandTest {
    @TempDir
    Path folder;

    private Path scene;
    private Path out;

    @BeforeEach
    void writeScene() throws IOException {
        scene = TestScenes.ballsUnderLamp(folder);
        out = folder.resolve("out.exr");
    }

    @ParameterizedTest
    @ValueSource(strings = {"path", "vcm --device cpu"})
    void fourRangesEqualOneRenderInEveryLayer(String method) throws IOException {
        String options = " --layers --exposure 0.5 --integrator " + method;
        Object[] parts = Stream.of("5:6", "0:2", "6:10", "2:5")
                .map(range -> part(range, range + options))
                .toArray();
        assertThat(merge(parts).assertDone().err()).contains("10 passes (0:10)");
        Images.assertSame(out, part("whole", "0:10" + options));
    }

    @Test
    void passesCountEquallyWhateverEachPartsExposure() throws IOException {
        merge(part("a", "0:1 --exposure 1"), part("b", "5:8 --exposure -3")).assertDone();
        assertThat(Images.passesOf(out)).isEqualTo("0:1,5:8");
        assertThat(ImageFiles.read(out).rgb()).containsOnly(2 * (1 + 6 + 7 + 8) / 4f);

        merge(out, part("c", "1:5"), "--exposure", "0").assertDone();
        assertThat(ImageFiles.read(out).rgb()).containsOnly(4.5f);
    }

    @Test
    void overlappingPassesAreRefusedWithBothFiles() {
        merge(part("a", "0:4"), part("b", "9:10"), part("c", "2:6"))
                .assertRefused(1, "a.exr and", "c.exr both hold passes 2:4");
        assertThat(out).doesNotExist();
    }

    @Test
    void otherSettingsAndAnotherSceneAreRefused() throws IOException {
        Path first = part("a", "0:1");
        merge(first, part("b", "1:2 --seed 4 -k 8"))
                .assertRefused(1, "b.exr has other settings", "seed is 4", "neighbours is 8");
        TestScenes.ballUnderSky(folder);
        merge(first, part("c", "1:2")).assertRefused(1, "c.exr is of another scene");
    }

    @Test
    void missingPassesAreRefusedOnRequest() {
        merge(part("a", "0:2"), part("b", "3:4"), "--passes", "6").assertRefused(1, "2:3,4:6");
    }

    @Test
    void onlyCheckpointsAreParts() {
        merge(part("a", "0:2 --half")).assertRefused(1, "a.exr", "32-bit");
        merge(scene).assertRefused(1, "scene.pbrt", "not an EXR");
        merge(folder.resolve("absent.exr")).assertRefused(1, "absent.exr", "no such file");
    }

    @Test
    void aPartIsNotReplacedByLessThanItHolds() {
        Path part = part("a", "0:2");
        merge(part, "-o", part, "--half").assertRefused(1, "also an input");
    }

    private Path part(String name, String rangeAndOptions) {
        Path file = folder.resolve(name.replace(':', '-') + ".exr");
        Stream<Object> start = Stream.of("render", scene, "-o", file, "--integrator", "probe", "--pass-range");
        Run.of(Stream.concat(start, Stream.of(rangeAndOptions.split(" "))).toArray())
                .assertDone();
        return file;
    }

    private Run merge(Object... words) {
        return Run.of(
                Stream.concat(Stream.of("merge", "-o", out), Stream.of(words)).toArray());
    }
}
