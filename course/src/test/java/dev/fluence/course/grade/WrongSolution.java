package dev.fluence.course.grade;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.course.check.Mistake;
import dev.fluence.course.task.Assignment;
import dev.fluence.course.task.Model;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A model solution with one usual mistake, from {@code wrong-solutions.txt}. */
record WrongSolution(Assignment<?> assignment, String name, Mistake mistake, String text) {
    static List<WrongSolution> all() throws IOException {
        return Stream.of(Answer.resource("wrong-solutions.txt").split("\n\n"))
                .filter(entry -> !entry.startsWith("#"))
                .map(entry -> parse(entry.lines().toList()))
                .toList();
    }

    private static WrongSolution parse(List<String> lines) {
        String[] words = lines.get(0).split(" ");
        Assignment<?> assignment = Assignment.named(words[0]);
        String right = lines.get(1).substring(2);
        String wrong = lines.stream().skip(2).map(line -> line.substring(2)).collect(Collectors.joining("\n"));
        String model = Model.text(assignment);
        assertThat(model).as(lines.get(0)).containsOnlyOnce(right);
        return new WrongSolution(assignment, words[1], Mistake.valueOf(words[2]), model.replace(right, wrong));
    }

    @Override
    public String toString() {
        return assignment.name() + " " + name;
    }
}
