package dev.fluence.course;

import dev.fluence.course.grade.Exam;
import dev.fluence.course.grade.Proctor;
import dev.fluence.course.grade.Submission;
import dev.fluence.course.report.Reports;
import dev.fluence.course.starter.Starter;
import dev.fluence.course.task.Assignment;
import dev.fluence.course.task.Rubric;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/** What a teacher does: hands out an assignment, and grades what comes back. */
public final class Course {
    private Course() {}

    /**
     * How to grade.
     *
     * @param assignment its name, or empty for the one that most submissions hold
     * @param parts the parts and their points, such as {@code power=5,cone}, or empty for the usual ones
     * @param timeLimit processor time for each part
     * @param memoryMegabytes the Java heap of a submission
     * @param device where kernels run, such as {@code opencl} or {@code cuda:1}
     */
    public record Settings(
            String assignment, String parts, long seed, Duration timeLimit, int memoryMegabytes, String device) {}

    /** One submission's total. */
    public record Score(String name, double points, double possible) {}

    /**
     * Writes a starter project into a folder that is absent or empty. Parts that are not chosen come already written.
     *
     * @return the chosen parts and their points, as {@link Settings#parts} takes them
     */
    public static String createProject(String assignment, String parts, Path folder) throws IOException {
        Rubric rubric = Rubric.parse(Assignment.named(assignment), parts);
        Starter.write(rubric, folder);
        return rubric.choice();
    }

    /**
     * Grades each folder, or each folder inside it if it is a class, and writes the reports. This runs the students' code
     * with your rights: it is no security sandbox.
     *
     * @param progress hears of each submission, in order
     * @return the page to open
     */
    public static Path grade(List<Path> folders, Settings settings, Path output, Consumer<Score> progress)
            throws IOException {
        List<Submission> submissions = Submission.findAll(folders, output);
        Assignment<?> assignment = settings.assignment().isEmpty()
                ? Submission.commonestAssignment(submissions)
                : Assignment.named(settings.assignment());
        Rubric rubric = Rubric.parse(assignment, settings.parts());
        Exam exam =
                new Exam(rubric, settings.seed(), settings.timeLimit(), settings.memoryMegabytes(), settings.device());
        Reports reports = new Reports(output, exam, submissions.size() > 1);
        Proctor.gradeAll(exam, submissions, grade -> {
            reports.add(grade);
            progress.accept(new Score(grade.name(), grade.total(), rubric.total()));
        });
        return reports.finish();
    }
}
