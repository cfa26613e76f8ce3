package dev.fluence.scene;

import java.util.List;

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
}
