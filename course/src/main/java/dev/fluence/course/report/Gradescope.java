package dev.fluence.course.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.fluence.course.grade.Grade;
import dev.fluence.course.task.Rubric;
import java.io.IOException;
import java.io.StringWriter;

/** The {@code results.json} of a Gradescope autograder. */
final class Gradescope {
    private Gradescope() {}

    static String results(Grade grade) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("score", Double.parseDouble(Rubric.format(grade.total())));
            json.writeStringField("output", grade.output());
            json.writeStringField("output_format", "text");
            json.writeStringField("test_output_format", "text");
            json.writeArrayFieldStart("tests");
            for (String part : grade.rubric().points().keySet()) {
                json.writeStartObject();
                json.writeStringField("name", part);
                json.writeNumberField("score", grade.earned(part));
                json.writeNumberField("max_score", grade.rubric().pointsFor(part));
                json.writeStringField("status", grade.outcome(part).findings().isEmpty() ? "passed" : "failed");
                json.writeStringField("output", grade.outcome(part).explanation());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        return text + "\n";
    }
}
