package dev.fluence.gi.solve;

import dev.fluence.gi.estimate.Kernel;

/** All that the maps depend on, beside the scene. The counts are of photons to store. */
public record Recipe(int photons, int causticPhotons, int neighbours, Kernel kernel, int maxDepth, long seed) {}
