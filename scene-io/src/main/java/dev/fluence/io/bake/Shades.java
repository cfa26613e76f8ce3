package dev.fluence.io.bake;

import java.util.Set;

/**
 * Baked light, as red, green and blue for each texel or vertex.
 *
 * @param irradiance what arrives
 * @param radiance what is seen
 * @param lit the pieces on which any light fell
 */
public record Shades(float[] irradiance, float[] radiance, Set<Piece> lit) {}
