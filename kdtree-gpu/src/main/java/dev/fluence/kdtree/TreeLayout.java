package dev.fluence.kdtree;

/**
 * The index arithmetic of a left-balanced tree stored in level order, all in constant time (Wald, sections 2 and 4).
 * It holds for every size up to {@link Integer#MAX_VALUE}.
 */
public final class TreeLayout {
    private TreeLayout() {}

    /** The parent of a node; -1 for the root. */
    public static int parent(int node) {
        return (node - 1) >> 1;
    }

    /** The number of nodes that have a child. They come first, and only their children's indices fit an int. */
    public static int innerNodes(int size) {
        return size >> 1;
    }

    /** The left child of an inner node. */
    public static int leftChild(int node) {
        return 2 * node + 1;
    }

    /** The right child of an inner node. The last inner node may lack it: the result is then the tree's size. */
    public static int rightChild(int node) {
        return 2 * node + 2;
    }

    /** The level of a node; the root is on level 0. */
    public static int level(int node) {
        return 31 - Integer.numberOfLeadingZeros(node + 1);
    }

    /** The number of levels in a tree. */
    public static int levels(int size) {
        return 32 - Integer.numberOfLeadingZeros(size);
    }

    /** The first node of a level, which is also the number of nodes above it: the paper's F(l). */
    public static int firstNode(int level) {
        return (1 << level) - 1;
    }

    /** The number of nodes under a node, itself included, or 0 if there is no such node: the paper's ss(s). */
    public static int subtreeSize(int node, int size) {
        if (node >= size) {
            return 0;
        }
        int levelsBelow = levels(size) - 1 - level(node);
        int width = 1 << levelsBelow;
        int firstOnLastLevel = ~(~node << levelsBelow);
        return width - 1 + Math.min(Math.max(0, size - firstOnLastLevel), width);
    }

    /**
     * Where a node's subtree begins when the levels above it come first and the subtrees of its level follow, one after
     * another: the paper's sb(s, l).
     */
    public static int segmentBegin(int node, int size) {
        int lastLevel = levels(size) - 1;
        int level = level(node);
        int leftSiblings = node - firstNode(level);
        int width = 1 << (lastLevel - level);
        int onLastLevel = Math.min(leftSiblings * width, size - firstNode(lastLevel));
        return firstNode(level) + leftSiblings * (width - 1) + onLastLevel;
    }

    /** The node that would be {@code localNode} if the subtree under {@code root} were a tree of its own. */
    static int descendant(int root, int localNode) {
        return (root << level(localNode)) + localNode;
    }

    /** Where a node's subtree begins when the tree is stored in order: left subtree, node, right subtree. */
    static int inOrderBegin(int node, int size) {
        int above = firstNode(level(node));
        // In order, one ancestor follows each subtree to the left.
        return segmentBegin(node, size) - above + (node - above);
    }

    /** Where a node is when the tree is stored in order. */
    static int inOrderPosition(int node, int size) {
        int lastLevel = levels(size) - 1;
        int level = level(node);
        int inFullTree = ((2 * (node - firstNode(level)) + 1) << (lastLevel - level)) - 1;
        // Every second position of a full tree is a leaf, and this tree has only the first few of them.
        int leaves = size - firstNode(lastLevel);
        return Math.min(inFullTree, (inFullTree >> 1) + leaves);
    }
}
