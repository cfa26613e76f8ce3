package dev.fluence.kdtree;

/**
 * The answers to a batch of queries, from the CPU or a device. Each query's neighbours come nearest first; the CPU puts
 * equally distant ones in order of index.
 */
public interface Neighbours {
    /** The number of queries. */
    int queries();

    /** The number of neighbours that a query found. */
    int count(int query);

    /** The index, among the tree's points, of one neighbour of a query. */
    int index(int query, int neighbour);

    /** The squared distance from a query to one of its neighbours. */
    double distanceSquared(int query, int neighbour);
}
