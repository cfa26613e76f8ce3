package dev.fluence.course.api;

/** A left-balanced k-d tree. Node i has the children 2i + 1 and 2i + 2, if those are below {@link #size}. */
public interface PointTree {
    int size();

    Vec point(int node);

    /** Returns the axis that a node splits: no point to its left lies above it there, and none to its right below. */
    int axis(int node);
}
