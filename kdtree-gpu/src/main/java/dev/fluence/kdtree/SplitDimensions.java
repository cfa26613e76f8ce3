package dev.fluence.kdtree;

/** The dimension that each node splits. Only a widest-extent tree has anything in {@code stored}. */
record SplitDimensions(Split split, int dimensions, byte[] stored) {
    static int bytesNeeded(Split split, int size) {
        return split == Split.WIDEST ? TreeLayout.innerNodes(size) : 0;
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
            scratch.clear(0);
            scratch.include(0, records, begin, end);
            set(node, scratch.widestDimension(0, records.type));
        }
        return of(node);
    }
}
