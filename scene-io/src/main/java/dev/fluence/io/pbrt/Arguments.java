package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.syntax.Parameter;
import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.Text;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** An entity's parameters by name. It remembers which were asked for, so that the rest can be reported. */
final class Arguments {
    final Entity entity;
    final Version version;
    private final Diagnostics diagnostics;
    private final List<Parameter> parameters;
    private final Set<String> asked = new HashSet<>();

    Arguments(Entity entity, Version version, Diagnostics diagnostics) {
        this.entity = entity;
        this.version = version;
        this.diagnostics = diagnostics;
        parameters = new ArrayList<>(entity.statement.parameters());
        String target =
                switch (entity.statement.directive()) {
                    case SHAPE -> "shape";
                    case LIGHT_SOURCE, AREA_LIGHT_SOURCE -> "light";
                    case MATERIAL, MAKE_NAMED_MATERIAL -> "material";
                    case TEXTURE -> "texture";
                    default -> "";
                };
        fallBackOn(entity.state.defaults.getOrDefault(target, List.of()));
    }

    /** Adds parameters that count where the entity has none of the name, and that may go unused. */
    void fallBackOn(List<Parameter> defaults) {
        parameters.addAll(defaults);
    }

    /** Returns the parameter with the first of these names that is present. */
    @Nullable
    Parameter find(String... names) {
        for (String name : names) {
            for (Parameter parameter : parameters) {
                if (parameter.name().equals(name)) {
                    asked.add(name);
                    return parameter;
                }
            }
        }
        return null;
    }

    boolean has(String name) {
        return find(name) != null;
    }

    Parameter require(String name) {
        Parameter parameter = find(name);
        if (parameter == null) {
            throw entity.place().error(entity + " lacks the parameter " + Text.quote(name), "add it");
        }
        return parameter;
    }

    float number(String name, float absent) {
        Parameter parameter = find(name);
        return parameter == null ? absent : parameter.numbers(1)[0];
    }

    /** Returns the values, which must come in groups of {@code each}, or an empty array. */
    float[] numbers(String name, int each) {
        Parameter parameter = find(name);
        float[] numbers = parameter == null ? new float[0] : parameter.numbers();
        if (parameter != null && numbers.length % each != 0) {
            throw parameter.error("has " + numbers.length + " numbers", "give it a multiple of " + each);
        }
        return numbers;
    }

    int integer(String name, int absent, int least) {
        Parameter parameter = find(name);
        if (parameter == null) {
            return absent;
        }
        float value = parameter.numbers(1)[0];
        if (value < least || value != Math.rint(value)) {
            throw parameter.error("is " + value, "give it a whole number, at least " + least);
        }
        return (int) value;
    }

    Vector3d vector(String name, double x, double y, double z) {
        Parameter parameter = find(name);
        return parameter == null ? new Vector3d(x, y, z) : new Vector3d(parameter.numbers(3));
    }

    boolean flag(String name, boolean absent) {
        Parameter parameter = find(name);
        if (parameter != null && parameter.type() != Parameter.Type.BOOL) {
            throw parameter.error("has the wrong type", "declare it a \"bool\"");
        }
        return parameter == null ? absent : Boolean.parseBoolean(parameter.string());
    }

    String string(String name, String absent) {
        Parameter parameter = find(name);
        return parameter == null ? absent : parameter.string();
    }

    /** Accepts parameters that tune pbrt's algorithms, or that a warning has already covered. */
    void ignore(String... names) {
        asked.addAll(List.of(names));
    }

    void ignoreRest() {
        parameters.forEach(parameter -> asked.add(parameter.name()));
    }

    void warn(String message) {
        diagnostics.warn(entity.place(), message);
    }

    /** Returns the error for a type of shape, light and so on that neither version of pbrt has. */
    BadInput unknown(String what, String type) {
        return entity.place().error(Text.quote(type) + " is not a " + what + " that pbrt has", "check its spelling");
    }

    /** pbrt-v3 goes on without what it does not know, so its files may hold such things. pbrt-v4 stops. */
    void skipUnknown(String what, String type) {
        BadInput fault = unknown(what, type);
        if (version == Version.V4) {
            throw fault;
        }
        diagnostics.warn("unknown " + what, entity.place(), fault.problem() + ", so it is skipped");
        ignoreRest();
    }

    List<Parameter> unused() {
        return entity.statement.parameters().stream()
                .filter(parameter -> !asked.contains(parameter.name()))
                .toList();
    }

    void reportUnused() {
        for (Parameter parameter : unused()) {
            diagnostics.warn(
                    parameter.place(),
                    entity.statement.directive() + " does not use the parameter " + Text.quote(parameter.name()));
        }
    }
}
