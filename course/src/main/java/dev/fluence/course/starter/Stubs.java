package dev.fluence.course.starter;

import dev.fluence.course.task.Model;
import dev.fluence.course.task.Rubric;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a solution down to its stubs, so that the two cannot drift apart. */
public final class Stubs {
    /** {@code // BEGIN part: what is missing}, the answer, and {@code // END} with what a kernel's stub must return. */
    private static final Pattern ANSWER =
            Pattern.compile("(?ms)^( *)// BEGIN (\\w+): ([^\\n]*)\\n(.*?)^ *// END ?([^\\n]*)\\n");

    private Stubs() {}

    /** Returns the student's file: a stub for each part of the rubric, and the answer to any other. */
    public static String of(Rubric rubric) {
        return ANSWER.matcher(Model.text(rubric.assignment())).replaceAll(answer -> {
            if (!rubric.points().containsKey(answer.group(2))) {
                return Matcher.quoteReplacement(answer.group(4));
            }
            String indent = answer.group(1);
            String task = "TODO " + answer.group(2) + ": " + answer.group(3);
            if (rubric.assignment().runsOnDevice()) {
                return indent + "// " + task + "\n"
                        + (answer.group(5).isEmpty() ? "" : indent + answer.group(5) + "\n");
            }
            return indent + "throw new UnsupportedOperationException(\"" + task + "\");\n";
        });
    }
}
