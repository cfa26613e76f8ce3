package dev.fluence.scene;

import java.util.List;
import java.util.stream.Stream;

/** Everything that light comes from or falls on. */
public record Scene(List<Surface> surfaces, List<Instance> instances, List<Light> lights) {
    /** Copies the lists. */
    public Scene {
        surfaces = List.copyOf(surfaces);
        instances = List.copyOf(instances);
        lights = List.copyOf(lights);
    }

    /** Returns whether there is a light or a glowing surface. */
    public boolean hasLight() {
        return !lights.isEmpty()
                || surfaces.stream().anyMatch(s -> !s.emission().isNone());
    }

    /** Returns whether a shape, a lobe or a light is a host's own Java code, which no device can run. */
    public boolean hasCustomCode() {
        Stream<Surface> placed =
                instances.stream().map(Instance::prototype).distinct().flatMap(p -> p.surfaces().stream());
        return lights.stream().anyMatch(Light.Custom.class::isInstance)
                || Stream.concat(surfaces.stream(), placed).anyMatch(Scene::isCustom);
    }

    private static boolean isCustom(Surface surface) {
        return surface.shape() instanceof CustomShape
                || surface.material().terms().stream().anyMatch(term -> term.lobe() instanceof Lobe.Custom);
    }
}
