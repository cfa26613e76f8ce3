package dev.fluence.course.disk;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files that are packed with the course. */
public final class Resources {
    public static final String ROOT = "dev/fluence/course/";

    private Resources() {}

    public static String text(String path) {
        try (InputStream in = Resources.class.getResourceAsStream("/" + ROOT + path)) {
            byte[] bytes = Objects.requireNonNull(in, path).readAllBytes();
            return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns this program's class path in a form that works from any folder. */
    public static String classPath() {
        return classPathEntries().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    /** Reads each file on the class path whose name is wanted, whether it lies in a folder or in a jar. */
    public static Map<String, byte[]> collect(Predicate<String> wanted) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (Path entry : classPathEntries()) {
            if (Files.isDirectory(entry)) {
                collect(entry, wanted, files);
            } else if (Files.isRegularFile(entry)) {
                try (FileSystem jar = FileSystems.newFileSystem(entry)) {
                    collect(jar.getPath("/"), wanted, files);
                }
            }
        }
        return files;
    }

    private static void collect(Path root, Predicate<String> wanted, Map<String, byte[]> files) throws IOException {
        try (Stream<Path> walk = Files.walk(root)) {
            for (Path file : walk.toList()) {
                String name = root.relativize(file).toString().replace(File.separatorChar, '/');
                if (wanted.test(name) && Files.isRegularFile(file)) {
                    files.putIfAbsent(name, Files.readAllBytes(file));
                }
            }
        }
    }

    private static List<Path> classPathEntries() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .filter(entry -> !entry.isEmpty())
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
    }
}
