package example.checks;

import static example.checks.Programs.command;
import static example.checks.Programs.output;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.io.ImageFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The archive, unpacked far from the checkout. */
class ArchiveTest {
    /** The walls glow with 1 and reflect half, so one sees 2, of which 1/2 has bounced more than once. */
    private static final String FURNACE = """
            Film "rgb" "integer xresolution" 16 "integer yresolution" 16
            Camera "perspective"
            Integrator "bdpt" "integer maxdepth" 30
            WorldBegin
            AreaLightSource "diffuse" "rgb L" [1 1 1] "bool twosided" true
            Material "diffuse" "rgb reflectance" [0.5 0.5 0.5] Shape "sphere"
            """;

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        String name = Path.of(Programs.jars("photon-map"))
                .getFileName()
                .toString()
                .replaceAll("photon-map(.*)\\.jar", "fluence$1");
        output(
                command(
                        folder,
                        "unzip",
                        "-q",
                        Programs.CHECKOUT.resolve("cli/target/" + name + ".zip"),
                        "-d",
                        "my programs"),
                0);
        home = folder.resolve("my programs").resolve(name);
        Files.createSymbolicLink(folder.resolve("fluence"), home.resolve("bin/fluence"));
        Files.writeString(folder.resolve("furnace.pbrt"), FURNACE);
    }

    @ParameterizedTest
    @MethodSource("example.checks.Programs#jdks")
    void itRenders(Path jdk) throws Exception {
        assertThat(output(fluence(jdk, "render", "furnace.pbrt", "-o", "out.exr", "--passes", 8, "--quiet"), 0))
                .doesNotContain("WARNING");
        assertMean(2);
    }

    @Test
    void aRuntimeWithNoCompilerAndNoVectorsWillDo() throws Exception {
        output(
                command(
                        folder,
                        Programs.tool(Programs.THIS_JDK, "jlink"),
                        "--add-modules",
                        "java.se,jdk.unsupported",
                        "--output",
                        "jre"),
                0);
        output(
                fluence(
                        folder.resolve("jre"),
                        "render",
                        home.resolve("scenes/cornell.pbrt"),
                        "--resolution",
                        "16x16",
                        "--passes",
                        1),
                0);
        assertThat(ImageFiles.read(folder.resolve("cornell.exr")).width()).isEqualTo(16);
    }

    @Test
    void aThirdPartysIntegratorAppears() throws Exception {
        ProcessBuilder render =
                fluence(Programs.THIS_JDK, "render", "furnace.pbrt", "-o", "out.exr", "--integrator", "bounce");
        assertThat(output(render, 2)).contains("no integrator");
        render.environment().put("FLUENCE_CLASSPATH", Programs.jars("integrator"));
        output(render, 0);
        assertMean(0.5);
    }

    /** Nothing here can run it, so it is held to the script that is run. */
    @Test
    void theWindowsScriptHasTheSameOptions() throws IOException {
        String script = Files.readString(home.resolve("bin/fluence.cmd"));
        assertThat(script).startsWith("@echo off\r\n");
        assertThat(home.resolve("bin/fluence"))
                .content()
                .contains(Pattern.compile("(-XX:|-D|--enable|--add|dev\\.|FLUENCE_)[\\w.:+=-]+")
                        .matcher(script)
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    private static ProcessBuilder fluence(Path java, Object... words) {
        ProcessBuilder command = command(
                folder,
                Stream.concat(Stream.of(folder.resolve("fluence")), Stream.of(words))
                        .toArray());
        command.environment().put("JAVA_HOME", java.toString());
        return command;
    }

    private static void assertMean(double expected) throws IOException {
        float[] pixels = ImageFiles.read(folder.resolve("out.exr")).rgb();
        double sum = 0;
        for (float value : pixels) {
            sum += value;
        }
        assertThat(sum / pixels.length).isCloseTo(expected, withinPercentage(2));
    }
}
