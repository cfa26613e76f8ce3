package dev.fluence.course.api;

import java.util.Optional;

/** Surfaces that rays can meet. */
public interface Scene {
    /** Returns the first surface along a unit direction. A ray may start on a surface: it does not hit it there. */
    Optional<Hit> cast(Vec origin, Vec direction);
}
