package dev.fluence.course.grade;

import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Outcome;
import dev.fluence.course.disk.Disk;
import dev.fluence.course.stage.Picture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Grades each submission in a process of its own. When a part kills or hangs it, a new one takes the next part. */
public final class Proctor {
    private static final Duration COMPILE_TIME = Duration.ofSeconds(30);

    private final Exam exam;
    private final Desk desk;
    private final List<String> steps;
    private final Map<String, Outcome> outcomes = new HashMap<>();
    private final ByteArrayOutputStream output = new ByteArrayOutputStream();

    /** Takes grades as they come. */
    public interface Listener {
        void graded(Grade grade) throws IOException;
    }

    private Proctor(Exam exam, Desk desk) {
        this.exam = exam;
        this.desk = desk;
        steps = new ArrayList<>(exam.rubric().points().keySet());
        steps.add(Desk.RENDER);
    }

    /** Grades on all cores, and tells the listener in the submissions' order. */
    public static void gradeAll(Exam exam, List<Submission> submissions, Listener listener) throws IOException {
        Compilation.compiler();
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try {
            List<Future<Grade>> grades = submissions.stream()
                    .map(submission -> pool.submit(() -> grade(exam, submission)))
                    .toList();
            for (Future<Grade> grade : grades) {
                listener.graded(grade.get());
            }
        } catch (ExecutionException e) {
            throw new IOException("grading stopped: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("grading was interrupted");
        } finally {
            pool.shutdownNow();
        }
    }

    private static Grade grade(Exam exam, Submission submission) throws IOException, InterruptedException {
        Desk desk = new Desk(Files.createTempDirectory("fluence-grade"));
        try {
            return new Proctor(exam, desk).sit(submission);
        } finally {
            Disk.deleteTree(desk.folder());
        }
    }

    private Grade sit(Submission submission) throws IOException, InterruptedException {
        try {
            submission.copySources(exam.rubric().assignment(), desk.sources());
            while (!steps.isEmpty()) {
                runUntilTheProcessIsLost();
            }
        } catch (Finding fatal) {
            steps.forEach(step -> outcomes.put(step, Outcome.failed(fatal)));
        }
        boolean rendered =
                Objects.requireNonNull(outcomes.get(Desk.RENDER)).findings().isEmpty();
        Optional<Picture> picture = rendered ? Optional.of(Picture.read(desk.picture())) : Optional.empty();
        return new Grade(submission.name(), exam.rubric(), outcomes, picture, output.toString(StandardCharsets.UTF_8));
    }

    /** Ends at least one step, or throws a {@link Finding} if the code cannot even be loaded. */
    private void runUntilTheProcessIsLost() throws IOException, InterruptedException {
        try (WorkerProcess worker = WorkerProcess.start(exam, desk, steps, output)) {
            List<Finding> fatal = worker.await(Desk.LOAD, COMPILE_TIME).findings();
            if (!fatal.isEmpty()) {
                throw fatal.get(0);
            }
            while (!steps.isEmpty()) {
                String step = steps.remove(0);
                try {
                    outcomes.put(step, worker.await(step, exam.timeLimit()));
                } catch (Finding lost) {
                    outcomes.put(step, Outcome.failed(lost));
                    return;
                }
            }
        }
    }
}
