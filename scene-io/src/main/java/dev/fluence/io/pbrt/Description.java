package dev.fluence.io.pbrt;

import dev.fluence.io.pbrt.syntax.Directive;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Everything that a file declares, sorted by kind. Nothing has been built yet, and no mesh or image read. */
final class Description {
    /** The Camera, Film, PixelFilter, Sampler and Integrator. */
    final Map<Directive, Entity> options = new EnumMap<>(Directive.class);

    final Names floatTextures = new Names();
    final Names colorTextures = new Names();
    final Names materials = new Names();
    final Names media = new Names();
    final Names objects = new Names();
    final List<Entity> textures = new ArrayList<>();
    final List<Entity> lights = new ArrayList<>();
    /** The shapes outside every object. */
    final List<Entity> shapes = new ArrayList<>();
    /** The shapes within each ObjectBegin. */
    final Map<Entity, List<Entity>> objectShapes = new LinkedHashMap<>();

    final List<Entity> instances = new ArrayList<>();

    /** The version of the first statement that only one version has. */
    @Nullable
    Version evidentVersion;

    Version version() {
        return evidentVersion == null ? Version.V4 : evidentVersion;
    }

    Stream<Entity> allShapes() {
        return Stream.concat(shapes.stream(), objectShapes.values().stream().flatMap(List::stream));
    }
}
