package dev.fluence.photon.map;

/**
 * What a photon remembers of its path for multiple importance sampling: how likely the other techniques were to make it,
 * over how likely the photon was. Each is a sum that lacks only the factors of the vertex where the photon lies.
 */
public final class History {
    /** By a camera path that hit or sampled the light. */
    public float unmerged;
    /** By merging at an earlier vertex, with no blunt bounce since. */
    public float merged;
}
