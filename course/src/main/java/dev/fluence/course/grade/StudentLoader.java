package dev.fluence.course.grade;

import dev.fluence.course.api.Vec;
import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Mistake;
import dev.fluence.course.task.Assignment;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Pattern;

/** Loads a student's classes, and lets them see only the JDK and the course API. */
final class StudentLoader extends ClassLoader {
    private static final String API = Vec.class.getPackageName() + ".";

    /** A class file that names one of these could go round this loader. */
    private static final Pattern REFLECTION =
            Pattern.compile("java/lang/(ClassLoader|Module|reflect/)|privateLookupIn");

    private final Path classes;

    private StudentLoader(Path classes) {
        super(getPlatformClassLoader());
        this.classes = classes;
    }

    /** Compiles the sources in {@code folder/student}, and returns the student's object. */
    static Object load(Assignment<?> assignment, Path folder) throws IOException {
        Path classes = folder.resolve("classes");
        Compilation.run(folder.resolve("student").resolve(assignment.file()), folder, classes);
        String name = "student." + assignment.file().replace(".java", "");
        try {
            Class<?> loaded = new StudentLoader(classes).loadClass(name);
            return loaded.asSubclass(assignment.type()).getConstructor().newInstance();
        } catch (ClassNotFoundException | NoSuchMethodException | IllegalAccessException | ClassCastException e) {
            String type = assignment.type().getSimpleName();
            throw new Finding(
                    Mistake.DOES_NOT_COMPILE,
                    "There must be a public class " + name + " that implements " + type + " and needs no arguments.");
        } catch (ReflectiveOperationException e) {
            throw Finding.of(Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (name.startsWith(API)) {
            return Class.forName(name, false, Vec.class.getClassLoader());
        }
        if (!name.startsWith("student.")) {
            throw new Finding(Mistake.DELEGATION, "The code uses " + name + ".");
        }
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(classes.resolve(name.replace('.', '/') + ".class"));
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
        if (REFLECTION.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find()) {
            throw new Finding(Mistake.DELEGATION, name + " uses reflection.");
        }
        return defineClass(name, bytes, 0, bytes.length);
    }
}
