package dev.fluence.io.pbrt.syntax;

import dev.fluence.io.source.Place;
import java.util.List;

/**
 * A directive and its arguments, as written.
 *
 * @param names the quoted strings before the parameters
 * @param included the statements of the file that an Include or Import names
 */
public record Statement(
        Directive directive,
        Place place,
        List<String> names,
        double[] numbers,
        List<Parameter> parameters,
        List<Statement> included) {
    /** Returns the first name: a type such as "sphere", or what the statement defines or refers to. */
    public String name() {
        return names.get(0);
    }

    Statement including(List<Statement> statements) {
        return new Statement(directive, place, names, numbers, parameters, statements);
    }
}
