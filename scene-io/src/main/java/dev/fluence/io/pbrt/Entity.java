package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.syntax.Statement;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.Text;
import java.util.function.Supplier;

/** A statement that makes something, with the state in force there. Each is equal only to itself. */
final class Entity {
    final Statement statement;
    final GraphicsState state;
    /** How many statements came before it. */
    final int order;

    Entity(Statement statement, GraphicsState state, int order) {
        this.statement = statement;
        this.state = state;
        this.order = order;
    }

    String name() {
        return statement.name();
    }

    Place place() {
        return statement.place();
    }

    @Override
    public String toString() {
        return statement.directive() + " " + Text.quote(name());
    }

    /** Builds part of the scene. If the scene model refuses a value, the error points at this statement. */
    <T> T build(Supplier<T> builder) {
        try {
            return builder.get();
        } catch (IllegalArgumentException refused) {
            throw place().error("in " + this + ", " + refused.getMessage(), "correct its parameters or its transform")
                    .causedBy(refused);
        }
    }
}
