package dev.fluence.photon.plan;

/**
 * How one kind of photon, sharp or soft, is stored and gathered.
 *
 * @param paths how many of a pass's photon paths, from the first, leave this kind in its map
 * @param neighbours the most photons that one gather takes
 * @param pixels the area of the first pass's cut-off disc, in pixels
 */
public record Merging(long paths, int neighbours, float pixels) {}
