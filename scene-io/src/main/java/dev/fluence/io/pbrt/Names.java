package dev.fluence.io.pbrt;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The definitions of one kind of name. pbrt-v3 lets a block redefine a name until its end, and pbrt-v4 lets a name be
 * used before its only definition. One rule serves both.
 */
final class Names {
    private final Map<String, NavigableMap<Integer, Entity>> definitions = new HashMap<>();

    void define(Entity entity) {
        definitions.computeIfAbsent(entity.name(), name -> new TreeMap<>()).put(entity.order, entity);
    }

    /** Returns the latest definition whose block is still open; else the nearest before; else the first after. */
    @Nullable
    Entity find(String name, Entity user) {
        NavigableMap<Integer, Entity> all = definitions.get(name);
        if (all == null) {
            return null;
        }
        NavigableMap<Integer, Entity> earlier = all.headMap(user.order, false);
        for (Entity entity : earlier.descendingMap().values()) {
            if (entity.state.block.end > user.order) {
                return entity;
            }
        }
        return (earlier.isEmpty() ? all.firstEntry() : earlier.lastEntry()).getValue();
    }
}
