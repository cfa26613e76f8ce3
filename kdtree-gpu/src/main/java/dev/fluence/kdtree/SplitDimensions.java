package dev.fluence.kdtree;

/** The dimension that each node splits. Only a widest-extent tree has anything in {@code stored}. */
record SplitDimensions(Split split, int dimensions, byte[] stored) {
    static SplitDimensions allocate(Split split, Points points) {
        return new SplitDimensions(split, points.dimensions(), new byte[bytesNeeded(split, points.count())]);
    }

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

    /** Decides the dimension of an inner node whose subtree is the records in [begin, end). Overwrites box 0. */
    int choose(int node, Records records, int begin, int end, Boxes scratch) {
        if (widest()) {
            scratch.clear(0);
            scratch.include(0, records, begin, end);
            stored[node] = (byte) scratch.widestDimension(0, records.type);
        }
        return of(node);
    }
}
