package dev.fluence.io.pbrt;

import dev.fluence.io.source.Diagnostics;

/** What every part of one scene is built from. */
record Context(Description description, Version version, Diagnostics diagnostics, Assets assets, Colors colors) {
    Arguments arguments(Entity entity) {
        return new Arguments(entity, version, diagnostics);
    }
}
