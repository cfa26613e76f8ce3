package dev.fluence.kdtree.device;

import dev.fluence.kdtree.Neighbours;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;

/** The answers to a batch of a device's queries, copied to the host. Each query's neighbours come nearest first. */
final class NeighbourRows implements Neighbours {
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

    @Override
    public int queries() {
        return counts.length;
    }

    @Override
    public int count(int query) {
        return counts[query];
    }

    @Override
    public int index(int query, int neighbour) {
        return indices[entry(query, neighbour)];
    }

    @Override
    public double distanceSquared(int query, int neighbour) {
        return distances.applyAsDouble(entry(query, neighbour));
    }

    private int entry(int query, int neighbour) {
        return offsets[query] + Objects.checkIndex(neighbour, counts[query]);
    }
}
