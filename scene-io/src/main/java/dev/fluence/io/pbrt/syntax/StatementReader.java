package dev.fluence.io.pbrt.syntax;

import dev.fluence.io.pbrt.syntax.Tokenizer.Kind;
import dev.fluence.io.source.FloatList;
import dev.fluence.io.source.IntList;
import dev.fluence.io.source.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The grammar of one file, which is the same in pbrt-v3 and pbrt-v4. */
final class StatementReader {
    private static final Pattern BLANKS = Pattern.compile("\\s+");
    private static final int[] NO_INTEGERS = {};
    private static final float[] NO_FLOATS = {};
    private static final double[] NO_NUMBERS = {};

    private record Declaration(Parameter.Type type, String name) {}

    private final Tokenizer tokens;
    private final Map<String, Declaration> declarations = new HashMap<>();

    StatementReader(Tokenizer tokens) {
        this.tokens = tokens;
    }

    boolean hasNext() {
        return tokens.kind() != Kind.END;
    }

    Statement next() throws IOException {
        Place place = tokens.place();
        Directive directive = tokens.directive();
        if (directive == null) {
            throw tokens.unexpected("a pbrt directive, such as Shape", "check its spelling, and the values before it");
        }
        tokens.advance();
        List<String> names = names(directive);
        if (directive == Directive.OPTION) {
            skipOptionValue();
        }
        double[] numbers = directive.numbers == 0 ? NO_NUMBERS : numbers(directive.numbers);
        List<Parameter> parameters = new ArrayList<>();
        while (directive.takesParameters && tokens.kind() == Kind.STRING) {
            parameters.add(parameter());
        }
        return new Statement(directive, place, List.copyOf(names), numbers, List.copyOf(parameters), List.of());
    }

    private List<String> names(Directive directive) throws IOException {
        List<String> names = new ArrayList<>();
        Kind wanted = directive == Directive.ACTIVE_TRANSFORM ? Kind.WORD : Kind.STRING;
        while (names.size() < directive.names
                || (directive == Directive.MEDIUM_INTERFACE && names.size() == 1 && tokens.kind() == wanted)) {
            if (tokens.kind() != wanted) {
                throw tokens.unexpected(
                        (wanted == Kind.WORD ? "a word after " : "a quoted name after ") + directive, "add one");
            }
            names.add(tokens.text());
            tokens.advance();
        }
        return names;
    }

    /** pbrt-v4 reads {@code Option "seed" 42}, though its manual gives the name a type. Both are in use. */
    private void skipOptionValue() throws IOException {
        boolean bracketed = skip(Kind.OPEN);
        if (tokens.directive() != null || !(skip(Kind.WORD) || skip(Kind.STRING)) || (bracketed && !skip(Kind.CLOSE))) {
            throw tokens.unexpected("the option's value", "give it one");
        }
    }

    private double[] numbers(int count) throws IOException {
        boolean bracketed = skip(Kind.OPEN);
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = tokens.number();
            tokens.advance();
        }
        if (bracketed && !skip(Kind.CLOSE)) {
            throw tokens.unexpected("']' after " + count + " numbers", "remove the rest");
        }
        return numbers;
    }

    private Parameter parameter() throws IOException {
        Place place = tokens.place();
        Declaration declared = declarations.computeIfAbsent(tokens.text(), this::declaration);
        tokens.advance();
        boolean bracketed = skip(Kind.OPEN);
        Parameter.Type type = declared.type;
        boolean textual = type == Parameter.Type.STRING
                || type == Parameter.Type.TEXTURE
                || type == Parameter.Type.BOOL
                || (type == Parameter.Type.SPECTRUM && tokens.kind() == Kind.STRING);
        Parameter parameter = new Parameter(
                type,
                declared.name,
                place,
                type == Parameter.Type.INTEGER ? integers(bracketed) : NO_INTEGERS,
                type == Parameter.Type.INTEGER || textual ? NO_FLOATS : floats(bracketed),
                textual ? strings(bracketed, type) : List.of());
        if (bracketed) {
            tokens.advance();
        }
        return parameter;
    }

    private Declaration declaration(String text) {
        String[] words = BLANKS.split(text.strip(), -1);
        Parameter.Type type = words.length == 2 ? Parameter.Type.spelt(words[0]) : null;
        if (type == null) {
            throw tokens.unexpected("a parameter's type and name", "write one such as \"float radius\"");
        }
        return new Declaration(type, words[1]);
    }

    private float[] floats(boolean bracketed) throws IOException {
        FloatList values = new FloatList(3);
        for (; hasValue(bracketed, values.size()); tokens.advance()) {
            values.add((float) tokens.number());
        }
        return values.toArray();
    }

    private int[] integers(boolean bracketed) throws IOException {
        IntList values = new IntList(3);
        for (; hasValue(bracketed, values.size()); tokens.advance()) {
            double value = tokens.number();
            if (value != (int) value) {
                throw tokens.unexpected("a whole number below 2^31", "correct it, or the parameter's type");
            }
            values.add((int) value);
        }
        return values.toArray();
    }

    private List<String> strings(boolean bracketed, Parameter.Type type) throws IOException {
        List<String> values = new ArrayList<>();
        for (; hasValue(bracketed, values.size()); tokens.advance()) {
            String text = tokens.text();
            if (type == Parameter.Type.BOOL && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
                throw tokens.unexpected("true or false", "write one of the two");
            }
            if (type != Parameter.Type.BOOL && tokens.kind() != Kind.STRING) {
                throw tokens.unexpected("a string", "put it in double quotes");
            }
            values.add(text);
        }
        return List.copyOf(values);
    }

    private boolean hasValue(boolean bracketed, int soFar) {
        if (bracketed && (tokens.kind() == Kind.END || tokens.directive() != null)) {
            throw tokens.unexpected("']' to end the list", "add it");
        }
        return bracketed ? tokens.kind() != Kind.CLOSE : soFar == 0;
    }

    private boolean skip(Kind kind) throws IOException {
        boolean found = tokens.kind() == kind;
        if (found) {
            tokens.advance();
        }
        return found;
    }
}
