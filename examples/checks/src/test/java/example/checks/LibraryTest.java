package example.checks;

import static example.checks.Programs.command;
import static example.checks.Programs.jars;
import static example.checks.Programs.output;
import static example.checks.Programs.tool;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The installed jars, on each JDK, on the class path and the module path, with JCuda and JOCL and without. */
class LibraryTest {
    private static final String JDKS = "example.checks.Programs#jdks";
    private static final String PURE_JAVA = jars("photon-map", "renderer-core", "kdtree-gpu", "kernels", "joml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource(JDKS)
    void tenLinesPrintTheClosedForm(Path jdk) throws Exception {
        String path = jars("ten-lines") + File.pathSeparator + PURE_JAVA;
        assertThat(output(command(folder, tool(jdk, "java"), "-cp", path, "example.light.TenLines"), 0))
                .isEqualToIgnoringNewLines(tenLinesAnswer());
    }

    @Test
    void theTreeNeedsTwoJars() throws Exception {
        String path = jars("tree", "kdtree-gpu", "kernels");
        assertThat(output(
                                command(
                                        folder,
                                        tool(Programs.THIS_JDK, "java"),
                                        "-cp",
                                        path,
                                        "example.tree.NearestStations"),
                                0)
                        .lines())
                .containsExactly("18.0 at 2.0", "21.0 at 4.0");
    }

    /** Compiling the examples as one named module proves that they use only what is exported. */
    @ParameterizedTest
    @MethodSource(JDKS)
    void theExamplesAreAModuleToo(Path jdk) throws Exception {
        Path descriptor = Files.writeString(folder.resolve("module-info.java"), """
                module host {
                    requires dev.fluence.io;
                    requires dev.fluence.kdtree;
                    requires dev.fluence.photon;
                    provides dev.fluence.render.Integrator with example.integrator.BounceIntegrator;
                }
                """);
        String modules = PURE_JAVA + File.pathSeparator + jars("scene-io", "imageio-openexr", "jackson-core");
        Path examples = Programs.CHECKOUT.resolve("examples");
        output(
                command(
                        folder,
                        tool(jdk, "javac"),
                        "-p",
                        modules,
                        "-d",
                        "host",
                        descriptor,
                        examples.resolve("ten-lines/src/main/java/example/light/TenLines.java"),
                        examples.resolve("tree/src/main/java/example/tree/NearestStations.java"),
                        examples.resolve("integrator/src/main/java/example/integrator/BounceIntegrator.java"),
                        examples.resolve("checks/src/test/resources/Host.java")),
                0);
        String path = "host" + File.pathSeparator + modules;
        Path scene = Programs.CHECKOUT.resolve("scenes/cornell.pbrt");
        assertThat(output(command(folder, tool(jdk, "java"), "-p", path, "-m", "host/host.Host", scene), 0))
                .contains(
                        tenLinesAnswer(),
                        "[bounce, path, photonmap, sppm, vcm]",
                        "EXR is 8 wide",
                        "auto: cpu",
                        "opencl is unavailable");
        String withDevices = path + File.pathSeparator + jars("jocl", "jcuda");
        assertThat(output(
                        command(
                                folder,
                                tool(jdk, "java"),
                                "-p",
                                withDevices,
                                "--add-modules",
                                "jocl,jcuda,jdk.incubator.vector",
                                "-m",
                                "host/host.Host",
                                scene),
                        0))
                .contains(tenLinesAnswer())
                .doesNotContain("NoClassDefFoundError", "IllegalAccessError");
    }

    @ParameterizedTest
    @CsvSource({
        "renderer-core,   core,    scene/Scene",
        "kernels,         kernels, kernels/Devices",
        "kdtree-gpu,      kdtree,  kdtree/KdTree",
        "photon-map,      photon,  gi/Solver",
        "imageio-openexr, exr,     exr/Exr",
        "scene-io,        io,      io/SceneFiles"
    })
    void sourcesAndJavadocAreInstalled(String library, String module, String type) throws Exception {
        String stem = jars(library).replaceFirst("\\.jar$", "");
        try (ZipFile sources = new ZipFile(stem + "-sources.jar");
                ZipFile javadoc = new ZipFile(stem + "-javadoc.jar")) {
            assertThat(sources.getEntry("dev/fluence/" + type + ".java")).isNotNull();
            assertThat(javadoc.getEntry("dev.fluence." + module + "/dev/fluence/" + type + ".html"))
                    .isNotNull();
        }
    }

    /** Sums the lamp, 2 m up, and each ring of the ceiling, which is 1 m over the lamp and 3 m over the floor. */
    private static String tenLinesAnswer() {
        double lux = 100.0 / (2 * 2);
        double step = 0.001;
        for (double radius = step / 2; radius < 50; radius += step) {
            double radiance = 0.8 / Math.PI * 100 / Math.pow(1 + radius * radius, 1.5);
            lux += radiance * 9 / Math.pow(9 + radius * radius, 2) * 2 * Math.PI * radius * step;
        }
        return Math.round(lux) + " lux";
    }
}
