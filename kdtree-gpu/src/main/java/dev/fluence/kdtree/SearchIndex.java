package dev.fluence.kdtree;

import org.jspecify.annotations.Nullable;

/** What a tree keeps beside its points to speed up queries. Every kind gives the same results, in the same order. */
interface SearchIndex {
    /** A walk for one thread, which reads its position from {@code query} each time that it runs. */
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
