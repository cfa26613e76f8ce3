package dev.fluence.course.api;

/**
 * Where a ray meets a surface.
 *
 * @param normal of length 1; it points out of the object, whichever side the ray came from
 */
public record Hit(Vec position, Vec normal, Material material) {}
