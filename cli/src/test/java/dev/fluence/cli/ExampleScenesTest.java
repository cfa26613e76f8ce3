package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.io.ImageFiles;
import dev.fluence.io.SceneFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExampleScenesTest {
    private static final Path SCENES = TestScenes.CHECKOUT.resolve("scenes");

    static Stream<Path> scenes() throws IOException {
        return Files.list(SCENES).filter(file -> file.toString().endsWith(".pbrt"));
    }

    @ParameterizedTest
    @MethodSource("scenes")
    void rendersWithNoWarningAndIsMostlyWithinADisplaysRange(Path scene, @TempDir Path folder) throws IOException {
        Path out = folder.resolve("out.pfm");
        Run run = Run.of(
                "render",
                scene,
                "-o",
                out,
                "--resolution",
                "32x18",
                "--passes",
                2,
                "--device",
                "cpu",
                "--strict",
                "-q");
        assertThat(run).isEqualTo(new Run(0, "", ""));
        float[] rgb = ImageFiles.read(out).rgb();
        assertThat(IntStream.range(0, rgb.length).filter(i -> rgb[i] > 0.002 && rgb[i] < 1))
                .hasSizeGreaterThan(rgb.length / 2);
    }

    @Test
    void theLaneHasAThousandLamps() throws IOException {
        assertThat(SceneFiles.load(SCENES.resolve("lamps.pbrt")).scene().surfaces())
                .filteredOn(surface -> !surface.emission().isNone())
                .hasSize(1000);
    }
}
