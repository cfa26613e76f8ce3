package dev.fluence.course.grade;

import dev.fluence.course.check.Outcome;
import dev.fluence.course.stage.Picture;
import dev.fluence.course.task.Rubric;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * How one submission did.
 *
 * @param picture absent if the scene could not be rendered
 * @param output the start of what the code printed
 */
public record Grade(
        String name, Rubric rubric, Map<String, Outcome> outcomes, Optional<Picture> picture, String output) {
    public Outcome outcome(String part) {
        return Objects.requireNonNull(outcomes.get(part));
    }

    /** Returns why there is no picture, or nothing if there is one. */
    public String whyNoPicture() {
        return outcome(Desk.RENDER).explanation();
    }

    public double earned(String part) {
        return rubric.earned(part, outcome(part));
    }

    public double total() {
        return rubric.points().keySet().stream().mapToDouble(this::earned).sum();
    }
}
