package dev.fluence.kdtree;

import org.jspecify.annotations.Nullable;

/** What a tree keeps beside its points to speed up queries. */
interface SearchIndex {
    /**
     * One thread's traversal. It offers points in an order that the query's position alone decides; the bound only leaves
     * some out. That is why results do not depend on the bound that a search starts from.
     */
    interface Walk {
        /** Offers every point that is below the candidates' bound, which may shrink on the way. */
        void run();
    }

    /** A walk that reads its position from {@code query} each time that it runs. */
    Walk newWalk(double[] query, Candidates candidates);

    /** The fastest index that fits the spare memory. It may take over the arrays of an old one. */
    static SearchIndex of(
            Points points, SplitDimensions splits, long spareMemory, @Nullable SearchIndex old, Workers workers) {
        if (points.isFloat3() && PackedIndex.bytes(points.count()) <= spareMemory) {
            return new PackedIndex(points, splits, old instanceof PackedIndex packed ? packed : null, workers);
        }
        return new RecordIndex(points, splits, workers);
    }
}
