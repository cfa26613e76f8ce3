package dev.fluence.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads the manual as a new user would: it follows each link, and types each command. */
class ManualTest {
    // Of an option that is given twice the last one counts, so the manual's own are all read, and these keep it quick.
    private static final String SMALL_FLUENCE = """
            #!/bin/sh
            case "$* " in
              render*--noise* | render*--time*) set -- "$@" --passes 4 ;;
              bake*--photon-map*) ;;
              bake*) set -- "$@" --photons 2000 --max-depth 2 ;;
              farm*--status*) exit ;; # Needs a Slurm; the farm's own test runs it.
              farm*) set -- "$@" --dry-run ;;
            esac
            case "$1" in
              render) set -- "$@" --resolution 8x6 --device cpu --max-depth 2 ;;
              photons) set -- "$@" --photons 2000 --max-depth 2 ;;
              bake) set -- "$@" --samples 4 ;;
            esac
            OCL_ICD_VENDORS=$PWD/no-drivers exec %s "$@"
            """;

    @TempDir
    Path folder;

    static Stream<Page> pagesWithCommands() throws IOException {
        return Page.all().stream().filter(page -> !page.commands().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "needs a POSIX shell")
    @Timeout(300)
    void commandsWorkInTheOrderGiven(Page page) throws Exception {
        String java = Run.javaCommand("-XX:+UseSerialGC").stream()
                .map(word -> "'" + word.replace("'", "'\\''") + "'")
                .collect(joining(" "));
        Path fluence = Files.writeString(folder.resolve("fluence"), SMALL_FLUENCE.formatted(java));
        assertThat(fluence.toFile().setExecutable(true)).isTrue();
        Files.createDirectory(folder.resolve("no-drivers"));
        Files.createSymbolicLink(folder.resolve("scenes"), TestScenes.CHECKOUT.resolve("scenes"));
        for (String command : page.commands()) {
            Process shell = Run.process(List.of("bash", "-ec", command), folder)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            int code = shell.waitFor();
            assertThat(code)
                    .as("%s%n%s", command, Files.readString(folder.resolve("stderr")))
                    .isZero();
        }
    }

    @ParameterizedTest
    @MethodSource("dev.fluence.cli.Page#all")
    void linksLeadSomewhere(Page page) {
        assertThat(page.undefinedLabels()).isEmpty();
        assertThat(page.links())
                .filteredOn(link -> !link.startsWith("https://"))
                .allSatisfy(link -> {
                    String[] parts = link.split("#");
                    Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
                    assertThat(target).exists();
                    if (parts.length > 1) {
                        assertThat(new Page(target).anchors()).contains(parts[1]);
                    }
                });
        assertThat(page.benchmarks())
                .allSatisfy(name -> assertThat(TestScenes.CHECKOUT.resolve("benchmarks/" + name + "/run"))
                        .isExecutable());
    }

    @Test
    void theReadmeRendersAndLeadsToEveryPage() throws IOException {
        Page readme = new Page(TestScenes.CHECKOUT.resolve("README.md"));
        assertThat(readme.commands()).anyMatch(command -> command.startsWith("./fluence render"));
        assertThat(Page.all())
                .map(Page::toString)
                .filteredOn(name -> name.matches("docs/[^/]+"))
                .isNotEmpty()
                .isSubsetOf(readme.links());
    }
}
