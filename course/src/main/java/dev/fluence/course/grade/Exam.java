package dev.fluence.course.grade;

import dev.fluence.course.task.Rubric;
import java.time.Duration;

/** The terms on which every submission is graded. */
public record Exam(Rubric rubric, long seed, Duration timeLimit, int memoryMegabytes, String device) {
    public Exam {
        if (timeLimit.isNegative() || timeLimit.isZero()) {
            throw new IllegalArgumentException("the time limit must be above 0 seconds");
        }
        if (memoryMegabytes < 128) {
            throw new IllegalArgumentException("the compiler and the checks need memory too; allow 128 MB or more");
        }
    }
}
