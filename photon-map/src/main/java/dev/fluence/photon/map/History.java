package dev.fluence.photon.map;

/** Sums over the other ways in which a photon's path so far could have been made. */
public final class History {
    /** By a camera path that hit or sampled the light. */
    public float unmerged;
    /** By merging at an earlier vertex, with only sharp bounces since. */
    public float narrow;
    /** By merging at an earlier vertex, with one blunt bounce since. */
    public float wide;
}
