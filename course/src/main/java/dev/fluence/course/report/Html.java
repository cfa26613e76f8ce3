package dev.fluence.course.report;

import dev.fluence.course.check.Outcome;
import dev.fluence.course.disk.Resources;
import dev.fluence.course.grade.Exam;
import dev.fluence.course.grade.Grade;
import dev.fluence.course.stage.Picture;
import dev.fluence.course.task.Rubric;
import java.io.IOException;
import java.util.Base64;
import java.util.Map;

/** Report pages. Each is one file with its pictures inside, so that it can be mailed. */
final class Html {
    private Html() {}

    static String ofStudent(Grade grade, Picture reference) throws IOException {
        Rubric rubric = grade.rubric();
        StringBuilder body = new StringBuilder("<p>" + outOf(grade.total(), rubric.total()) + " points</p>\n");
        if (grade.picture().isPresent()) {
            body.append(figure(grade.picture().get(), "Yours"))
                    .append(figure(reference, "Reference"))
                    .append(figure(grade.picture().get().minus(reference), "Orange: too bright. Blue: too dark."))
                    .append("<p>The picture earns no points. Speckle in the difference is only noise.</p>\n");
        } else {
            body.append("<p class=text>There is no picture. " + escape(grade.whyNoPicture()) + "</p>\n")
                    .append(figure(reference, "Reference"));
        }
        body.append("<table>\n<tr><th>Part<th>Points<th>Likely mistake\n");
        for (String part : rubric.points().keySet()) {
            Outcome outcome = grade.outcome(part);
            body.append(outcome.findings().isEmpty() ? "<tr class=right>" : "<tr class=wrong>")
                    .append("<td>" + part + "<td>" + outOf(grade.earned(part), rubric.pointsFor(part)))
                    .append("<td class=text>" + escape(outcome.explanation()) + "</tr>\n");
        }
        body.append("</table>\n");
        if (grade.total() < rubric.total()) {
            body.append("<p>Mend the first mistake first: later parts call earlier ones.</p>\n");
        }
        if (!grade.output().isEmpty()) {
            body.append("<h2>The start of the output</h2>\n<pre class=text>" + escape(grade.output()) + "</pre>\n");
        }
        return page(rubric.assignment().name() + ": " + grade.name(), body);
    }

    /** Takes the grades by the folder of their page. */
    static String ofClass(Exam exam, Map<String, Grade> grades) {
        StringBuilder body = new StringBuilder("<p>Seed " + exam.seed() + ". <a href=grades.csv>grades.csv</a></p>\n");
        body.append("<table>\n<tr><th>Name<th>Points<th>Likely mistakes\n");
        grades.forEach((place, grade) -> body.append("<tr><td><a href=\"" + place + "/index.html\">")
                .append(escape(grade.name()) + "</a><td>"
                        + outOf(grade.total(), exam.rubric().total()))
                .append("<td>" + Csv.mistakes(grade) + "\n"));
        return page(exam.rubric().assignment().name() + ": the class", body.append("</table>\n"));
    }

    private static String page(String title, CharSequence body) {
        return Resources.text("report.html").formatted(escape(title), body);
    }

    private static String figure(Picture picture, String caption) throws IOException {
        String data = Base64.getEncoder().encodeToString(picture.png());
        return "<figure><img alt=\"\" src=\"data:image/png;base64," + data + "\"><figcaption>" + caption
                + "</figcaption></figure>\n";
    }

    private static String outOf(double earned, double possible) {
        return Rubric.format(earned) + "&nbsp;/&nbsp;" + Rubric.format(possible);
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
