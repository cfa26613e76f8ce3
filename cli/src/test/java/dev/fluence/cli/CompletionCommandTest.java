package dev.fluence.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionCommandTest {
    /** Does what bash does on Tab: calls the function that is registered for the command, and reads its answer. */
    private static final String TAB = """
            eval "$(cat fluence.bash)"
            COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*"
            [[ $(complete -p fluence) =~ -F\\ ([^ ]+) ]] && "${BASH_REMATCH[1]}"
            printf '%s\\n' "${COMPREPLY[@]}"
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeScript() throws IOException {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "bash is not installed");
        Files.writeString(
                folder.resolve("fluence.bash"),
                Run.of("completion").assertDone().out());
        Files.createFile(folder.resolve("my room.pbrt"));
    }

    @ParameterizedTest
    @CsvSource({
        "fluence ren,                           render",
        "fluence render --res,                  --resolution;--resume",
        "fluence merge --pa,                    --passes",
        "fluence render a.pbrt --integrator sp, sppm",
        "fluence render a.pbrt --device op,     opencl",
        "fluence render my,                     my room.pbrt",
        "fluence render a.pbrt -o my,           my room.pbrt"
    })
    void bashCompletes(String typed, String offered) throws IOException {
        List<String> command = new ArrayList<>(List.of("/bin/bash", "-c", TAB, "bash"));
        command.addAll(List.of(typed.split(" ")));
        Process bash = Run.process(command, folder).start();
        assertThat(bash.inputReader().lines()).containsExactlyInAnyOrder(offered.split(";"));
    }
}
