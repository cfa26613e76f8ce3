package dev.fluence.io.pbrt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Builds each texture or material once, and refuses those that contain themselves or grow without reason. */
final class Definitions<T> {
    static final int MAX_DEPTH = 64;
    /** A few lines that each use the one before twice would otherwise make billions of parts. */
    static final int MAX_PARTS = 1024;

    private record Built<T>(T value, int parts) {}

    private final Function<Entity, T> builder;
    private final Map<Entity, Built<T>> built = new HashMap<>();
    private final Deque<Entity> inProgress = new ArrayDeque<>();
    private int partsSoFar;

    Definitions(Function<Entity, T> builder) {
        this.builder = builder;
    }

    T get(Entity entity) {
        Built<T> result = built.get(entity);
        if (result == null) {
            result = build(entity);
            built.put(entity, result);
        }
        partsSoFar = inProgress.isEmpty() ? 0 : partsSoFar + result.parts;
        return result.value;
    }

    private Built<T> build(Entity entity) {
        if (inProgress.contains(entity)) {
            throw entity.place().error(entity + " is defined in terms of itself", "break the cycle");
        }
        if (inProgress.size() == MAX_DEPTH) {
            throw entity.place().error(entity + " is nested more than " + MAX_DEPTH + " deep", "simplify it");
        }
        int outerParts = partsSoFar;
        partsSoFar = 1;
        inProgress.push(entity);
        Built<T> result = new Built<>(entity.build(() -> builder.apply(entity)), partsSoFar);
        inProgress.pop();
        partsSoFar = outerParts;
        if (result.parts > MAX_PARTS) {
            throw entity.place().error(entity + " is made of more than " + MAX_PARTS + " parts", "simplify it");
        }
        return result;
    }
}
