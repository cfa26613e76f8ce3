package dev.fluence.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ProgramSourceTest {
    private static final Map<String, String> FILES = Map.of(
            "prelude/cuda.h", "prelude",
            "prelude/common.h", "",
            "top.cu", "#include \"a/one.h\"\n#include \"b/three.h\"\ntop",
            "a/one.h", "#pragma once\n#include \"two.h\"\none",
            "a/two.h", "#include \"../b/three.h\" // why\n#include \"a/one.h\"\ntwo",
            "b/three.h", "three",
            "broken.cu", "\n#include \"absent.h\"");

    @Test
    void includesEachFileOnceAndKeepsLineNumbers() {
        String text = assemble("top").text();
        assertThat(text.lines().filter(line -> !line.isEmpty() && !line.startsWith("#line")))
                .containsExactly("prelude", "three", "two", "one", "top");
        assertThat(text).contains("#line 3 \"a/one.h\"\none");
    }

    @Test
    void aMissingIncludeNamesItsPlace() {
        assertThatThrownBy(() -> assemble("broken")).hasMessage("broken.cu:2: cannot find the included file absent.h");
    }

    private static ProgramSource assemble(String name) {
        return ProgramSource.assemble(name, Backend.CUDA, path -> Optional.ofNullable(FILES.get(path)));
    }
}
