package dev.fluence.course.starter;

import dev.fluence.course.disk.Disk;
import dev.fluence.course.disk.Resources;
import dev.fluence.course.task.Assignment;
import dev.fluence.course.task.Rubric;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the Maven project that a student gets. */
public final class Starter {
    private static final String HANDOUTS = Resources.ROOT + "handouts/";
    private static final String API = Resources.ROOT + "sources/api/";
    private static final String COURSE_CLASSES = Resources.ROOT + "(api|check|stage|task)/(?!Model\\b).*\\.class";
    private static final String TREE_CLASSES = "dev/fluence/kdtree/[^/]*\\.class";

    /** Of the library's kernel sources, only the prelude, and the probe that finds a CUDA device. */
    private static final String DEVICE_FILES = "dev/fluence/kernels/([^/]*\\.class|programs/(prelude/.*|probe\\..*))";

    private Starter() {}

    public static void write(Rubric rubric, Path folder) throws IOException {
        if (Files.exists(folder) && !isEmptyFolder(folder)) {
            throw new IOException(folder + " is there already; name a new or empty folder");
        }
        Assignment<?> assignment = rubric.assignment();
        String handout = HANDOUTS + assignment.name() + "/";
        Map<String, byte[]> copies = Resources.collect(name -> name.startsWith(handout) || name.startsWith(API));
        byte[] jar = jar(assignment);
        for (Map.Entry<String, byte[]> copy : copies.entrySet()) {
            String name = copy.getKey().replace(handout, "handout/").replace(API, "api/");
            if (!assignment.runsOnDevice() || name.startsWith("handout/")) {
                Disk.write(folder.resolve(name), copy.getValue());
            }
        }
        Disk.write(folder.resolve("lib/fluence-course.jar"), jar);
        Disk.write(folder.resolve(source(assignment)), Stubs.of(rubric));
        Disk.write(folder.resolve("src/main/java/student/Main.java"), fill("Main.java.txt", rubric));
        Disk.write(folder.resolve("README.md"), fill("README.md", rubric));
        Disk.write(folder.resolve(".gitignore"), "target/\n/" + assignment.name() + ".png\n");
        Disk.write(folder.resolve("pom.xml"), fill("pom.xml", rubric));
    }

    private static String source(Assignment<?> assignment) {
        return (assignment.runsOnDevice() ? "src/main/kernels/" : "src/main/java/student/") + assignment.file();
    }

    private static String fill(String template, Rubric rubric) {
        Assignment<?> assignment = rubric.assignment();
        String run = assignment.runsOnDevice()
                ? "runKernels(PARTS, \"" + source(assignment) + "\", arguments, System.out)"
                : "run(\"" + assignment.name() + "\", PARTS, new "
                        + assignment.file().replace(".java", "(), System.out)");
        String rows = rubric.points().keySet().stream()
                .map(part -> "| `" + part + "` | " + Rubric.format(rubric.pointsFor(part)) + " |")
                .collect(Collectors.joining("\n"));
        return Resources.text("starter/" + template)
                .replace("@NAME@", assignment.name())
                .replace("@SOURCE@", source(assignment))
                .replace("@PARTS@", rubric.choice())
                .replace("@ROWS@", rows)
                .replace("@BINDINGS@", assignment.runsOnDevice() ? Resources.text("starter/bindings.xml") : "")
                .replace(
                        "@RULES@",
                        Resources.text(assignment.runsOnDevice() ? "starter/kernel-rules.md" : "starter/java-rules.md"))
                .replace("@RUN@", run);
    }

    /** Packs what the checks and the scene need. The library's tree goes only where the scene is built on it. */
    private static byte[] jar(Assignment<?> assignment) throws IOException {
        Pattern wanted = Pattern.compile(COURSE_CLASSES
                + (assignment.runsOnDevice() ? "|" + DEVICE_FILES : "|dev/fluence/kernels/Device(Exception)?\\.class")
                + (List.of("search", "estimate").contains(assignment.name()) ? "|" + TREE_CLASSES : ""));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file :
                    Resources.collect(wanted.asMatchPredicate()).entrySet()) {
                jar.putNextEntry(new ZipEntry(file.getKey()));
                jar.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static boolean isEmptyFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }
}
