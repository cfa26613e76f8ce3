package dev.fluence.course.api;

import java.util.List;

/** The assignment {@code search}. */
public interface Searching {
    /** A node of the tree, and the square of its distance from the query. */
    record Neighbour(int node, double distanceSquared) {}

    /** Adds a candidate to a list that is sorted nearest first, and keeps only the {@code k} nearest. */
    void offer(List<Neighbour> best, Neighbour candidate, int k);

    /**
     * Returns the node that the walk goes to from {@code current}, having come from {@code previous}. The root's parent
     * is -1. The walk does step to a child that is not in the tree, and comes straight back from there.
     */
    int next(PointTree tree, Vec query, int previous, int current, double radiusSquared);

    /** Returns up to {@code k} nodes, nearest first, that are no further than {@code maxRadius}, which may be infinite. */
    List<Neighbour> nearest(PointTree tree, Vec query, int k, double maxRadius);
}
