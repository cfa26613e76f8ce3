package dev.fluence.kdtree;

import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * One thread's exact queries of a tree. Place it with {@code at}, ask, then read the neighbours:
 *
 * <pre>{@code
 * int found = searcher.at(x, y, z).nearest(50, radius);
 * for (int i = 0; i < found; i++) {
 *     sum += data[searcher.index(i) * stride + 3];
 * }
 * }</pre>
 *
 * <p>The neighbours, their order, and the choice among equally distant points depend on the tree and the query alone,
 * never on earlier queries. Distances are Euclidean and computed in doubles. Once its buffers have grown to the largest
 * result, a searcher allocates nothing.
 */
public final class Searcher {
    private final KdTree tree;
    private final double[] query;
    private final Candidates candidates = new Candidates();
    private final Walk walk;
    private @Nullable IntPredicate filter;

    Searcher(KdTree tree) {
        this.tree = tree;
        this.query = new double[tree.points().dimensions()];
        this.walk = tree.newWalk(query, candidates);
    }

    /** Places the searcher in a three-dimensional tree. */
    public Searcher at(double x, double y, double z) {
        checkDimensions(3);
        query[0] = x;
        query[1] = y;
        query[2] = z;
        return this;
    }

    /** Places the searcher at a point with as many coordinates as the tree has dimensions. */
    public Searcher at(double... point) {
        checkDimensions(point.length);
        System.arraycopy(point, 0, query, 0, query.length);
        return this;
    }

    /** Places the searcher at one of some points, of any type. */
    public Searcher at(Points points, int point) {
        checkDimensions(points.dimensions());
        for (int d = 0; d < query.length; d++) {
            query[d] = points.coordinate(point, d);
        }
        return this;
    }

    /** From now on, finds only points whose index the filter accepts; null accepts all. It may be asked twice. */
    public Searcher filter(@Nullable IntPredicate filter) {
        this.filter = filter;
        return this;
    }

    /** The index of the nearest point, or -1 if there is none. */
    public int nearest() {
        return nearest(1) == 0 ? -1 : index(0);
    }

    /** Finds the k nearest points, or all if there are fewer, and returns how many. */
    public int nearest(int k) {
        return nearest(k, Double.POSITIVE_INFINITY);
    }

    /** Finds the k nearest points that are no further than a radius, and returns how many. */
    public int nearest(int k, double radius) {
        checkQuery(k, radius);
        checkPosition();
        candidates.begin(k, Math.nextUp(radius * radius), k, filter);
        walk.run();
        candidates.end();
        return count();
    }

    /** Finds all points that are no further than a radius, and returns how many. */
    public int within(double radius) {
        return nearest(Integer.MAX_VALUE, radius);
    }

    /** Puts the neighbours in order of distance, and equal distances in order of index. */
    public Searcher sort() {
        candidates.sort();
        return this;
    }

    /** The number of neighbours that the last query found. */
    public int count() {
        return candidates.count();
    }

    /** The index of a neighbour among the tree's points. */
    public int index(int neighbour) {
        return candidates.index(Objects.checkIndex(neighbour, count()));
    }

    /** The squared distance to a neighbour. */
    public double distanceSquared(int neighbour) {
        return candidates.distanceSquared(Objects.checkIndex(neighbour, count()));
    }

    /** The squared distance to the furthest neighbour, or 0 if there is none. */
    public double maxDistanceSquared() {
        double max = 0;
        for (int i = 0; i < count(); i++) {
            max = Math.max(max, candidates.distanceSquared(i));
        }
        return max;
    }

    static void checkQuery(int k, double radius) {
        if (k < 1) {
            throw new IllegalArgumentException("k must be at least 1, not " + k);
        }
        if (!(radius >= 0)) {
            throw new IllegalArgumentException("the radius must be 0 or more, not " + radius);
        }
    }

    private void checkPosition() {
        for (int d = 0; d < query.length; d++) {
            if (!Double.isFinite(query[d])) {
                throw new IllegalArgumentException(
                        "coordinate " + d + " of the query is " + query[d] + "; coordinates must be finite");
            }
        }
    }

    private void checkDimensions(int dimensions) {
        if (dimensions != query.length) {
            throw new IllegalArgumentException(
                    "the query has " + dimensions + " dimensions, but the tree has " + query.length);
        }
    }
}
