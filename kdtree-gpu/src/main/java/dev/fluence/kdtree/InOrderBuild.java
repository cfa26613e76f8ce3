package dev.fluence.kdtree;

/**
 * Builds by selection, from the root down. A subtree is one run of records throughout, so the result is the tree in order
 * (left subtree, node, right subtree), and not yet in level order.
 */
record InOrderBuild(Records records, int size, SplitDimensions splits, Workers workers) {
    /** Splits every node above a level. The subtrees on that level are then independent of each other. */
    void splitAbove(int stopLevel) {
        for (int level = 0; level < stopLevel; level++) {
            int first = TreeLayout.firstNode(level);
            workers.forEach(first + 1, i -> split(first + i, new Selection(records), newBox()));
        }
    }

    /** Builds the whole subtree under a node. */
    void finish(int node) {
        finish(node, new Selection(records), newBox());
    }

    private void finish(int node, Selection selection, Boxes box) {
        if (node < TreeLayout.innerNodes(size)) {
            split(node, selection, box);
            finish(TreeLayout.leftChild(node), selection, box);
            finish(TreeLayout.rightChild(node), selection, box);
        }
    }

    private void split(int node, Selection selection, Boxes box) {
        int begin = TreeLayout.inOrderBegin(node, size);
        int end = begin + TreeLayout.subtreeSize(node, size);
        int dimension = splits.choose(node, records, begin, end, box);
        selection.select(begin, end, TreeLayout.inOrderPosition(node, size), dimension);
    }

    private Boxes newBox() {
        return new Boxes(1, records.dimensions);
    }
}
