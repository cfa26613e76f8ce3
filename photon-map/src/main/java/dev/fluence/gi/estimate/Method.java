package dev.fluence.gi.estimate;

/** Where the light on the first matte surface comes from. */
public enum Method {
    FINAL_GATHER,
    NEAREST_PHOTONS,
    PRECOMPUTED
}
