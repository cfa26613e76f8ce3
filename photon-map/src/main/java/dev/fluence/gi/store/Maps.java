package dev.fluence.gi.store;

/**
 * What a solve leaves behind, and a file holds.
 *
 * @param global photons of every kind
 * @param caustic more of those that met only mirrors and smooth glass, from every light but a uniform sky
 * @param maxDepth the most surfaces that a photon reached
 */
public record Maps(StoredPhotons global, StoredPhotons caustic, Sites sites, int maxDepth) {}
