package example.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs programs in processes of their own, on the jars that Maven resolved for these tests. */
public final class Programs {
    static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
    static final Path THIS_JDK = Path.of(System.getProperty("java.home"));

    private Programs() {}

    /** Returns this JDK, and the others of version 17 or later that are installed beside it. */
    static List<Path> jdks() throws IOException {
        try (Stream<Path> siblings = Files.list(THIS_JDK.getParent())) {
            return Stream.concat(Stream.of(THIS_JDK), siblings.filter(Programs::isAnotherRecentJdk))
                    .toList();
        }
    }

    /** Returns the jars whose names start with one of these, as a path for Java. */
    public static String jars(String... names) {
        List<Path> all = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList();
        return Stream.of(names)
                .flatMap(name -> {
                    List<Path> found = all.stream()
                            .filter(jar -> jar.getFileName().toString().startsWith(name))
                            .toList();
                    assertThat(found).as(name).isNotEmpty();
                    return found.stream().map(Path::toString);
                })
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Returns one of a JDK's tools. */
    static Path tool(Path jdk, String name) {
        return jdk.resolve("bin").resolve(name);
    }

    /** Sets up a command that runs in a folder. */
    public static ProcessBuilder command(Path folder, Object... words) {
        return new ProcessBuilder(Stream.of(words).map(Object::toString).toList()).directory(folder.toFile());
    }

    /** Returns all that a command prints, having checked its exit code. */
    public static String output(ProcessBuilder command, int code) throws IOException, InterruptedException {
        Path log = command.directory().toPath().resolve("log");
        command.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        Process process =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroyForcibly().waitFor();
        }
        assertThat(process.exitValue()).as(Files.readString(log)).isEqualTo(code);
        return Files.readString(log);
    }

    private static boolean isAnotherRecentJdk(Path home) {
        try {
            return !Files.isSymbolicLink(home)
                    && !Files.isSameFile(home, THIS_JDK)
                    && Files.readString(home.resolve("release")).matches("(?s).*JAVA_VERSION=\"(1[7-9]|[2-9]\\d).*");
        } catch (IOException notAJdk) {
            return false;
        }
    }
}
