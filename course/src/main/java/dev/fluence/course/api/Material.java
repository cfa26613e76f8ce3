package dev.fluence.course.api;

/** What a surface does to light. Tell the kinds apart with {@code instanceof}. */
public sealed interface Material {
    /** Scatters the share {@code albedo} of the light, and looks equally bright from everywhere. Both sides do so. */
    record Matte(Rgb albedo) implements Material {}

    /** Reflects the share {@code reflectance} of the light. */
    record Mirror(Rgb reflectance) implements Material {}

    /** A clear solid in air, with an index of refraction. */
    record Glass(double index) implements Material {}
}
