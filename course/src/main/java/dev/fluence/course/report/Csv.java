package dev.fluence.course.report;

import dev.fluence.course.grade.Grade;
import dev.fluence.course.task.Rubric;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The class as a spreadsheet. */
final class Csv {
    /** Without it, Excel does not read UTF-8. */
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private Csv() {}

    static String of(Rubric rubric, List<Grade> grades) {
        Set<String> parts = rubric.points().keySet();
        StringBuilder csv = new StringBuilder().append(BYTE_ORDER_MARK);
        csv.append("name,total,possible,").append(String.join(",", parts)).append(",mistakes\r\n");
        for (Grade grade : grades) {
            List<String> cells = new ArrayList<>(List.of(text(grade.name())));
            cells.add(Rubric.format(grade.total()));
            cells.add(Rubric.format(rubric.total()));
            parts.forEach(part -> cells.add(Rubric.format(grade.earned(part))));
            cells.add(text(mistakes(grade)));
            csv.append(String.join(",", cells)).append("\r\n");
        }
        return csv.toString();
    }

    static String mistakes(Grade grade) {
        return grade.rubric().points().keySet().stream()
                .flatMap(part -> grade.outcome(part).findings().stream())
                .map(finding -> finding.mistake().title())
                .distinct()
                .collect(Collectors.joining("; "));
    }

    /** A spreadsheet runs a cell that starts like a formula, even in quotes, unless an apostrophe comes first. */
    private static String text(String text) {
        return '"' + (text.matches("(?s)\\s*[-=+@].*") ? "'" : "") + text.replace("\"", "\"\"") + '"';
    }
}
