package dev.fluence.kdtree;

/** How a node chooses the dimension that it splits. */
public enum Split {
    /** A node on level {@code l} splits dimension {@code l % dimensions}. Nothing is stored. */
    ROUND_ROBIN,

    /**
     * A node splits the dimension in which the points of its subtree, its own included, spread furthest. The spread is
     * {@code max - min}: rounded to the coordinate type for floats and doubles, exact for ints. Of equal spreads the
     * lowest dimension wins. Unlike the extent of a node's cell, this sees that points lie on a wall or a line.
     */
    WIDEST
}
