package dev.fluence.course.api;

import java.util.List;

/** The assignment {@code tree}. Node i has the children 2i + 1 and 2i + 2; {@code size} counts the tree's nodes. */
public interface TreeBuilding {
    /** A point, and the node in whose subtree it is known to belong. */
    record Tagged(int tag, Vec point) {}

    /** Returns the number of nodes in the subtree of {@code node}, itself included: 0 if there is no such node. */
    int subtreeSize(int node, int size);

    /** Returns the index of the first item with the tag {@code node}, after the sort for that node's level. */
    int segmentBegin(int node, int size);

    /** Sorts by tag, and items with one tag by their coordinate on {@code axis}. */
    void sort(Tagged[] items, int axis);

    /** Given items sorted for {@code level}, moves each tag of that level to a child, except those of the pivots. */
    void updateTags(Tagged[] items, int level);

    /** Returns the points in tree order. Level l splits on the axis l modulo {@code dimensions}. */
    List<Vec> build(List<Vec> points, int dimensions);
}
