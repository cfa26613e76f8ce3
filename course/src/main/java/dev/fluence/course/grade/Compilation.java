package dev.fluence.course.grade;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Mistake;
import dev.fluence.course.disk.Resources;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles a student's file. A method that does not compile is made to throw, so that the others still count. */
final class Compilation {
    /** The compiler reports errors of syntax, of types and of flow in separate runs. */
    private static final int ROUNDS = 4;

    private final JavaCompiler compiler = compiler();
    private final Path file;
    private final List<String> options;

    private Compilation(Path file, Path sources, Path classes) {
        this.file = file;
        options = List.of(
                "-proc:none",
                "-g",
                "-Xprefer:source",
                "-classpath",
                Resources.classPath(),
                "-sourcepath",
                sources.toString(),
                "-d",
                classes.toString());
    }

    static JavaCompiler compiler() {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new IllegalArgumentException("this Java has no compiler; grade with a full JDK 17 or later");
        }
        return compiler;
    }

    /** Compiles the file and what it needs from {@code sources}. It may rewrite the file. */
    static void run(Path file, Path sources, Path classes) throws IOException {
        Compilation compilation = new Compilation(file, sources, Files.createDirectories(classes));
        List<Diagnostic<? extends JavaFileObject>> errors = compilation.compile();
        String complaints = describe(errors);
        for (int round = 1; round < ROUNDS && !errors.isEmpty() && compilation.disableMethodsWith(errors); round++) {
            errors = compilation.compile();
        }
        if (!errors.isEmpty()) {
            throw new Finding(Mistake.DOES_NOT_COMPILE, complaints);
        }
    }

    private List<Diagnostic<? extends JavaFileObject>> compile() throws IOException {
        DiagnosticCollector<JavaFileObject> messages = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = files()) {
            task(files, messages).call();
        }
        return messages.getDiagnostics().stream()
                .filter(message -> message.getKind() == Diagnostic.Kind.ERROR)
                .toList();
    }

    /** Returns whether any error lay in the body of a method. */
    private boolean disableMethodsWith(List<Diagnostic<? extends JavaFileObject>> errors) throws IOException {
        String before = Files.readString(file);
        StringBuilder text = new StringBuilder(before);
        List<Span> bodies = methodBodies();
        Collections.reverse(bodies);
        for (Span body : bodies) {
            String complaints = describe(errors.stream()
                    .filter(error -> nameOf(error).equals(String.valueOf(file.getFileName())))
                    .filter(error -> error.getPosition() >= body.start() && error.getPosition() < body.end())
                    .toList());
            if (!complaints.isEmpty()) {
                String literal =
                        complaints.replaceAll("[^ -~\\n]|[\"\\\\]", "?").replace("\n", "\\n");
                String lineBreaks = before.substring(body.start(), body.end()).replaceAll("[^\\n]", "");
                String thrown = "new UnsupportedOperationException(\"" + Finding.UNCOMPILED + literal + "\")";
                text.replace(body.start(), body.end(), "{ throw " + thrown + ";" + lineBreaks + "}");
            }
        }
        Files.writeString(file, text);
        return !before.contentEquals(text);
    }

    private record Span(int start, int end) {}

    private List<Span> methodBodies() throws IOException {
        List<Span> bodies = new ArrayList<>();
        try (StandardJavaFileManager files = files()) {
            JavacTask task = task(files, new DiagnosticCollector<>());
            SourcePositions positions = Trees.instance(task).getSourcePositions();
            for (CompilationUnitTree unit : task.parse()) {
                new TreeScanner<Boolean, Boolean>() {
                    @Override
                    public Boolean visitMethod(MethodTree method, Boolean unused) {
                        if (method.getBody() != null) {
                            long start = positions.getStartPosition(unit, method.getBody());
                            bodies.add(new Span((int) start, (int) positions.getEndPosition(unit, method.getBody())));
                        }
                        return true;
                    }
                }.scan(unit, true);
            }
        }
        return bodies;
    }

    private StandardJavaFileManager files() {
        return compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8);
    }

    private JavacTask task(StandardJavaFileManager files, DiagnosticCollector<JavaFileObject> messages) {
        return (JavacTask)
                compiler.getTask(new StringWriter(), files, messages, options, null, files.getJavaFileObjects(file));
    }

    private static String describe(List<Diagnostic<? extends JavaFileObject>> errors) {
        return errors.stream()
                .limit(5)
                .map(error -> nameOf(error) + ":" + error.getLineNumber() + ": " + error.getMessage(Locale.ROOT))
                .collect(Collectors.joining("\n"));
    }

    private static String nameOf(Diagnostic<? extends JavaFileObject> error) {
        return error.getSource() == null
                ? ""
                : String.valueOf(Path.of(error.getSource().toUri()).getFileName());
    }
}
