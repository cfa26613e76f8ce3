package dev.fluence.kdtree.device;

import dev.fluence.kdtree.Split;
import dev.fluence.kdtree.TreeLayout;

/** What is to be built, and the memory that the tree will keep beside its points. */
record TreeShape(DevicePoints points, Split split, boolean keepIndices) {
    /** Subtrees of this many levels and more have a bounding box. */
    static final int SMALLEST_BOX_LEVELS = 6;

    int size() {
        return points.count();
    }

    int levels() {
        return TreeLayout.levels(size());
    }

    boolean widest() {
        return split == Split.WIDEST;
    }

    int boxLevels() {
        return Math.max(0, levels() - SMALLEST_BOX_LEVELS + 1);
    }

    int boxCount() {
        return TreeLayout.firstNode(boxLevels());
    }

    long boxBytes() {
        return 2L * Integer.BYTES * points.dimensions() * boxCount();
    }

    /** One byte for each inner node, in whole words. */
    long splitBytes() {
        return widest() ? (TreeLayout.innerNodes(size()) + 3) & -Integer.BYTES : 0;
    }

    long indexBytes() {
        return keepIndices ? points.bytesOf(1) : 0;
    }

    long bytes() {
        return boxBytes() + splitBytes() + indexBytes();
    }
}
