package dev.fluence.io.pbrt;

import dev.fluence.io.source.Diagnostics;

/** What every part of one scene is built from. */
record Context(Description description, Diagnostics diagnostics, Assets assets, Colors colors) {
    Version version() {
        return description.version();
    }

    Arguments arguments(Entity entity) {
        return new Arguments(entity, version(), diagnostics);
    }
}
