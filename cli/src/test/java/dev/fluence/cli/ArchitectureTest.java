package dev.fluence.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds every module's compiled classes to the design. */
class ArchitectureTest {
    /** Each module, and the modules that it may use. */
    private static final Map<String, Set<String>> ARROWS = Map.of(
            "renderer-core", Set.of(),
            "kernels", Set.of(),
            "imageio-openexr", Set.of(),
            "kdtree-gpu", Set.of("kernels"),
            "photon-map", Set.of("renderer-core", "kdtree-gpu", "kernels"),
            "scene-io", Set.of("renderer-core", "imageio-openexr"),
            "course", Set.of("kdtree-gpu", "kernels"),
            "cli",
                    Set.of(
                            "course",
                            "scene-io",
                            "photon-map",
                            "renderer-core",
                            "imageio-openexr",
                            "kdtree-gpu",
                            "kernels"));

    private static final JavaClasses ALL = new ClassFileImporter()
            .importPaths(
                    ARROWS.keySet().stream().map(ArchitectureTest::classesOf).toList());

    @Test
    void modulesFollowTheArrows() {
        ARROWS.forEach((module, allowed) -> {
            for (String other : ARROWS.keySet()) {
                if (!other.equals(module) && !allowed.contains(other)) {
                    forbid(module, in(other));
                }
            }
        });
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("dev.fluence.(**)").should().beFreeOfCycles().check(ALL);
    }

    /** A module neither uses nor declares a class with one of these in its full name. */
    @ParameterizedTest(name = "{0} knows nothing of {1}")
    @CsvSource({
        "renderer-core,   photons,          Photon",
        "renderer-core,   devices,          Device|jcuda|jocl",
        "renderer-core,   file formats,     javax.imageio|java.nio.file|java.io.File|de.javagl",
        "kernels,         scenes and trees, Scene|Material|Photon|KdTree|joml",
        "kdtree-gpu,      light,            Light|Photon|Color|Flux|Radiance",
        "photon-map,      file formats,     javax.imageio|de.javagl|Exr|Pbrt|Gltf",
        "photon-map,      the command line, picocli",
        "scene-io,        integrators,      dev.fluence.render.(Integrator|PassRenderer|Render)"
    })
    void knowsNothingOf(String module, String subject, String names) {
        Pattern pattern = Pattern.compile(names);
        DescribedPredicate<JavaClass> foreign =
                describe(subject, c -> pattern.matcher(c.getName()).find());
        forbid(module, foreign);
        assertThat(ALL.that(in(module).and(foreign))).isEmpty();
    }

    @Test
    void theExrPluginNeedsOnlyTheJdk() {
        forbid(
                "imageio-openexr",
                resideOutsideOfPackages("dev.fluence.exr..", "java..", "javax..", "org.w3c..", "org.jspecify..", ""));
    }

    @Test
    void theCommandLineKnowsNoAlgorithmButOnlyWhatIsExportedToAll() throws IOException {
        Set<String> open = new HashSet<>();
        for (String module : ARROWS.get("cli")) {
            try (InputStream descriptor = Files.newInputStream(classesOf(module).resolve("module-info.class"))) {
                ModuleDescriptor.read(descriptor).exports().stream()
                        .filter(export -> !export.isQualified())
                        .forEach(export -> open.add(export.source()));
            }
        }
        forbid(
                "cli",
                describe(
                        "internals",
                        c -> c.getName().matches("dev\\.fluence\\.(?!cli\\.).*")
                                && !open.contains(c.getPackageName())));
    }

    @Test
    void librariesNeverPrintOrExit() {
        noClasses()
                .that(not(in("cli")))
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(ALL);
    }

    private static void forbid(String module, DescribedPredicate<JavaClass> targets) {
        noClasses().that(in(module)).should().dependOnClassesThat(targets).check(ALL);
    }

    private static DescribedPredicate<JavaClass> in(String module) {
        String folder = classesOf(module).toUri().getPath();
        return describe("are in " + module, c -> c.getSource()
                .map(s -> s.getUri().getPath())
                .filter(path -> path.startsWith(folder))
                .isPresent());
    }

    private static Path classesOf(String module) {
        return TestScenes.CHECKOUT.resolve(module).resolve("target/classes");
    }
}
