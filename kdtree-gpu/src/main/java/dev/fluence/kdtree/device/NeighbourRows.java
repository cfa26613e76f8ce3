package dev.fluence.kdtree.device;

import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/** The answers to a batch of a device's queries, copied to the host. Each query's neighbours come nearest first. */
public final class NeighbourRows {
    private final int[] counts;
    private final int[] offsets;
    private final int[] indices;
    private final IntToDoubleFunction distances;

    NeighbourRows(int[] counts, int[] offsets, int[] indices, IntToDoubleFunction distances) {
        this.counts = counts;
        this.offsets = offsets;
        this.indices = indices;
        this.distances = distances;
    }

    /** The number of queries. */
    public int queries() {
        return counts.length;
    }

    /** The number of neighbours that a query found. */
    public int count(int query) {
        return counts[query];
    }

    /** The index of a neighbour among the tree's points. */
    public int index(int query, int neighbour) {
        return indices[entry(query, neighbour)];
    }

    /** The squared distance to a neighbour. */
    public double distanceSquared(int query, int neighbour) {
        return distances.applyAsDouble(entry(query, neighbour));
    }

    private int entry(int query, int neighbour) {
        return offsets[query] + Objects.checkIndex(neighbour, counts[query]);
    }
}
