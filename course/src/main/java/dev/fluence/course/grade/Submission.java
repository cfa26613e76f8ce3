package dev.fluence.course.grade;

import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Mistake;
import dev.fluence.course.disk.Disk;
import dev.fluence.course.task.Assignment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One student's folder. Only its source files are ever read: not its build, its jar or its choice of parts. */
public record Submission(String name, Path folder) {
    private static final int MAX_SOURCE_BYTES = 1 << 20;
    private static final Set<String> NOT_SOURCES = Set.of("target", "__MACOSX");

    /** Takes each folder as a submission if it looks like one, and else as a class of them. */
    public static List<Submission> findAll(List<Path> folders, Path output) throws IOException {
        List<Path> found = new ArrayList<>();
        for (Path given : folders) {
            if (!Files.isDirectory(given)) {
                throw new IOException(given + " is not a folder; name a submission's folder, or a folder of them");
            }
            Path folder = given.toAbsolutePath().normalize();
            List<Path> entries;
            try (Stream<Path> list = Files.list(folder)) {
                entries = list.filter(entry -> !isIgnored(entry)).sorted().toList();
            }
            List<Path> inside = entries.stream()
                    .filter(entry -> Files.isDirectory(entry)
                            && !entry.equals(output.toAbsolutePath().normalize()))
                    .toList();
            boolean project = entries.stream().anyMatch(entry -> nameOf(entry).matches("pom\\.xml|src|.*\\.(java|cu)"));
            found.addAll(project || inside.isEmpty() ? List.of(folder) : inside);
        }
        Map<String, Long> namesakes =
                found.stream().distinct().collect(Collectors.groupingBy(Submission::nameOf, Collectors.counting()));
        return found.stream()
                .distinct()
                .map(f -> new Submission(namesakes.getOrDefault(nameOf(f), 0L) > 1 ? f.toString() : nameOf(f), f))
                .toList();
    }

    public static Assignment<?> commonestAssignment(List<Submission> submissions) throws IOException {
        List<String> names = new ArrayList<>();
        for (Submission submission : submissions) {
            filesIn(submission.folder).stream()
                    .map(Submission::nameOf)
                    .distinct()
                    .forEach(names::add);
        }
        return Assignment.all().stream()
                .filter(assignment -> names.contains(assignment.file()))
                .max(Comparator.comparingInt(assignment -> Collections.frequency(names, assignment.file())))
                .orElseThrow(
                        () -> new IOException("found no assignment's file, such as Emitter.java; check the folder"));
    }

    /** Copies the assignment's file, and the Java files beside and below it, as UTF-8. */
    void copySources(Assignment<?> assignment, Path destination) throws IOException {
        Path main = filesIn(folder).stream()
                .filter(file -> nameOf(file).equals(assignment.file()))
                .min(Comparator.comparing((Path file) -> !file.startsWith(folder.resolve("src/main")))
                        .thenComparingInt(Path::getNameCount)
                        .thenComparing(Comparator.naturalOrder()))
                .orElseThrow(() -> new Finding(Mistake.MISSING_FILE, "There is no " + assignment.file() + "."));
        Path home = Objects.requireNonNull(main.getParent());
        for (Path file : filesIn(home)) {
            if (file.equals(main) || nameOf(file).endsWith(".java")) {
                if (Files.size(file) > MAX_SOURCE_BYTES) {
                    throw new Finding(Mistake.DOES_NOT_COMPILE, nameOf(file) + " is larger than 1 MB.");
                }
                String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
                Disk.write(destination.resolve(home.relativize(file)), text.replaceFirst("^\\x{FEFF}", ""));
            }
        }
    }

    /** Lists plain files. Links below the folder are not followed, and what cannot be read is passed over. */
    private static List<Path> filesIn(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        Path real = folder.toRealPath();
        Files.walkFileTree(real, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                boolean skip = !directory.equals(real) && isIgnored(directory);
                return skip ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (attributes.isRegularFile() && !isIgnored(file) && Files.isReadable(file)) {
                    files.add(folder.resolve(real.relativize(file)));
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException problem) {
                return FileVisitResult.CONTINUE;
            }
        });
        return files;
    }

    private static boolean isIgnored(Path path) {
        return nameOf(path).startsWith(".") || NOT_SOURCES.contains(nameOf(path));
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }
}
