package dev.fluence.kdtree.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.kernels.testing.Command;
import dev.fluence.kernels.testing.Pocl;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the first Java example of docs/devices.md. */
class ManualExampleTest {
    @Test
    void findsWhatItSays(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        String example = Files.readString(Path.of("../docs/devices.md"))
                .split("```(java)?", -1)[1]
                .replace("\"auto\"", '"' + Pocl.id() + '"')
                .replace("System.out.println", "return String.valueOf");
        Path source = Files.writeString(folder.resolve("Example.java"), """
                import dev.fluence.kdtree.*;
                import dev.fluence.kdtree.device.*;
                import dev.fluence.kernels.*;
                public class Example { public static String run() { %s } }
                """.formatted(example));
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, "-cp", Command.classPath(), "" + source))
                .isZero();
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            assertThat(loader.loadClass("Example").getMethod("run").invoke(null))
                    .isEqualTo("20.0");
        }
    }
}
