package dev.fluence.kdtree.device;

/** How a device builds a tree. The tree is the same whichever is used. */
public enum BuildMethod {
    /** {@link #FAST} if its scratch memory fits, else {@link #FRUGAL}. */
    AUTO,

    /** Radix sorts. For each point, scratch memory holds a copy of it, five bytes per dimension, and nine more. */
    FAST,

    /** The paper's algorithm with an in-place sort. Scratch memory holds one int for each point. */
    FRUGAL
}
