package dev.fluence.kdtree;

import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Many queries of one tree, in parallel. The answers are those of a {@link Searcher}, sorted by distance. Queries are
 * fastest when each is near the one before it.
 */
public final class BatchSearch {
    private final KdTree tree;
    private Workers workers = Workers.allCores();
    private @Nullable IntPredicate filter;

    BatchSearch(KdTree tree) {
        this.tree = tree;
    }

    /** Searches on the calling thread and up to {@code parallelism - 1} threads of the common pool. */
    public BatchSearch threads(int parallelism) {
        return threads(ForkJoinPool.commonPool(), parallelism);
    }

    /** Searches on the calling thread and up to {@code parallelism - 1} threads of an executor. */
    public BatchSearch threads(Executor executor, int parallelism) {
        this.workers = new Workers(Objects.requireNonNull(executor), parallelism);
        return this;
    }

    /** Finds only points whose index the filter accepts; null accepts all. Several threads will call it at once. */
    public BatchSearch filter(@Nullable IntPredicate filter) {
        this.filter = filter;
        return this;
    }

    /** The k nearest points to each query. */
    public Neighbours nearest(Points queries, int k) {
        return nearest(queries, k, Double.POSITIVE_INFINITY);
    }

    /** The k nearest points to each query that are no further than a radius. */
    public Neighbours nearest(Points queries, int k, double radius) {
        Searcher.checkQuery(k, radius);
        tree.checkDimensions(queries.dimensions());
        queries.checkFinite(0, queries.count());
        PagedNeighbours neighbours = new PagedNeighbours(queries.count());
        workers.forRanges(queries.count(), PagedNeighbours.PAGE, (begin, end) -> {
            Searcher searcher = tree.searcher().filter(filter);
            for (int query = begin; query < end; query++) {
                searcher.at(queries, query).nearest(k, radius);
                neighbours.add(query, searcher.sort());
            }
        });
        return neighbours;
    }

    /** All points that are no further than a radius from each query. */
    public Neighbours within(Points queries, double radius) {
        return nearest(queries, Integer.MAX_VALUE, radius);
    }
}
