package dev.fluence.kdtree;

/** The dimension that each node splits. Only a widest-extent tree has anything in {@code stored}. */
record SplitDimensions(Split split, int dimensions, byte[] stored) {
    static int bytesNeeded(Split split, int size) {
        return split == Split.WIDEST ? TreeLayout.innerNodes(size) : 0;
    }

    /** Which of three extents is the first of the widest. Their bits order as they do, and need no branch. */
    static int widestOf(float extentX, float extentY, float extentZ) {
        int x = Float.floatToRawIntBits(extentX);
        int y = Float.floatToRawIntBits(extentY);
        int z = Float.floatToRawIntBits(extentZ);
        int yBeatsX = (x - y) >>> 31;
        int zBeatsBoth = ((x - z) & (y - z)) >>> 31;
        return (yBeatsX & ~zBeatsBoth) + 2 * zBeatsBoth;
    }

    boolean widest() {
        return split == Split.WIDEST;
    }

    /** The dimension of an inner node. */
    int of(int node) {
        return widest() ? stored[node] : TreeLayout.level(node) % dimensions;
    }

    /** Sets the dimension of an inner node of a widest-extent tree. */
    void set(int node, int dimension) {
        stored[node] = (byte) dimension;
    }

    /** Decides the dimension of an inner node whose subtree is the records in [begin, end). Overwrites box 0. */
    int choose(int node, Records records, int begin, int end, Boxes scratch) {
        if (widest()) {
            set(node, records.widestDimension(begin, end, scratch));
        }
        return of(node);
    }
}
