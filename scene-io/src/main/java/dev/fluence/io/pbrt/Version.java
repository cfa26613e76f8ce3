package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.syntax.Statement;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The two dialects. They share a grammar, but differ in defaults, units and the layout of environment maps. */
enum Version {
    V3,
    V4;

    private static final Set<String> V4_FILMS = Set.of("rgb", "gbuffer", "spectral");

    /** Returns the only version in which a statement can appear, or null if it fits both. */
    static @Nullable Version requiredBy(Statement statement) {
        return switch (statement.directive()) {
            case FILM -> statement.name().equals("image") ? V3 : V4_FILMS.contains(statement.name()) ? V4 : null;
            case MATERIAL -> withMaterial(statement.name());
            case MAKE_NAMED_MATERIAL ->
                statement.parameters().stream()
                        .filter(parameter -> parameter.name().equals("type"))
                        .findFirst()
                        .map(type -> withMaterial(type.string()))
                        .orElse(null);
            case WORLD_END -> V3;
            case ATTRIBUTE, COLOR_SPACE, IMPORT, OPTION -> V4;
            default -> null;
        };
    }

    private static @Nullable Version withMaterial(String type) {
        return V3Materials.TYPES.contains(type) ? V3 : V4Materials.TYPES.contains(type) ? V4 : null;
    }
}
