package dev.fluence.course.task;

import dev.fluence.course.check.Outcome;
import dev.fluence.course.check.Part;
import dev.fluence.course.stage.Picture;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;

/**
 * What a student is asked for, how it is checked, and the picture that it makes.
 *
 * @param file the one file that the student fills in
 * @param type what that file becomes once it is loaded
 * @param scene renders with the student's work
 */
public record Assignment<T>(String name, String file, Class<T> type, List<Part<T>> parts, Show<T> scene) {
    /** Makes an assignment's picture. */
    public interface Show<T> {
        Picture render(T work, RandomGenerator random);
    }

    public static List<Assignment<?>> all() {
        return List.of(
                EmitTask.ASSIGNMENT,
                TraceTask.ASSIGNMENT,
                TreeTask.ASSIGNMENT,
                SearchTask.ASSIGNMENT,
                EstimateTask.ASSIGNMENT,
                KernelsTask.ASSIGNMENT);
    }

    public static Assignment<?> named(String name) {
        for (Assignment<?> assignment : all()) {
            if (assignment.name.equals(name)) {
                return assignment;
            }
        }
        String names = all().stream().map(Assignment::name).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("there is no assignment '" + name + "'; choose from " + names);
    }

    @Override
    public String toString() {
        return name;
    }

    public boolean runsOnDevice() {
        return type == DeviceProgram.class;
    }

    public Outcome check(String part, Object work, long seed) {
        return parts.stream()
                .filter(candidate -> candidate.name().equals(part))
                .findFirst()
                .orElseThrow()
                .check(type.cast(work), seed);
    }

    public Picture render(Object work, long seed) {
        return scene.render(type.cast(work), new SplittableRandom(seed));
    }
}
