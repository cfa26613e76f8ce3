package dev.fluence.course.check;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** One thing for the student to write. Its checks share its points equally. */
public record Part<T>(String name, int points, List<Check<T>> checks) {
    /** Tries the student's work on random cases, and throws a {@link Finding} if it is wrong. */
    public interface Check<T> {
        void run(T work, RandomGenerator random);
    }

    public Outcome check(T work, long seed) {
        List<Finding> findings = new ArrayList<>();
        SplittableRandom streams = new SplittableRandom(seed ^ name.hashCode());
        for (Check<T> check : checks) {
            try {
                check.run(work, streams.split());
            } catch (RuntimeException | Error thrown) {
                findings.add(Finding.of(thrown));
            }
        }
        return new Outcome(1 - (double) findings.size() / checks.size(), findings);
    }
}
