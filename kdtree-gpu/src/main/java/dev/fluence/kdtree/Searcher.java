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
    private final SearchIndex.Walk walk;
    private final RadiusGuess radiusGuess;
    private @Nullable IntPredicate filter;
    private boolean full;

    Searcher(KdTree tree) {
        this.tree = tree;
        this.query = new double[tree.points().dimensions()];
        this.walk = tree.newWalk(query, candidates);
        this.radiusGuess = new RadiusGuess(query);
    }

    /** Places the searcher in a three-dimensional tree. */
    public Searcher at(double x, double y, double z) {
        tree.checkDimensions(3);
        query[0] = x;
        query[1] = y;
        query[2] = z;
        return this;
    }

    /** Places the searcher at a point with as many coordinates as the tree has dimensions. */
    public Searcher at(double... point) {
        tree.checkDimensions(point.length);
        System.arraycopy(point, 0, query, 0, query.length);
        return this;
    }

    /** Places the searcher at one of some points, of any type. */
    public Searcher at(Points points, int point) {
        tree.checkDimensions(points.dimensions());
        for (int d = 0; d < query.length; d++) {
            query[d] = points.coordinate(point, d);
        }
        return this;
    }

    /** From now on, finds only points whose index the filter accepts; null accepts all. It may be asked again. */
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
        tree.checkInUse();
        double limit = Math.nextUp(radius * radius);
        double bound = Math.min(radiusGuess.first(k), limit);
        search(k, bound);
        while (count() < k && bound < limit) {
            bound = Math.min(radiusGuess.wider(bound, count()), limit);
            search(k, bound);
        }
        full = count() == k;
        radiusGuess.learn(k, full ? candidates.bound() : Double.POSITIVE_INFINITY);
        return count();
    }

    private void search(int k, double bound) {
        candidates.begin(k, bound, radiusGuess.guessing(), filter);
        walk.run();
        candidates.end();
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
        if (full) {
            return candidates.bound();
        }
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
            if (!Points.isLegal(query[d])) {
                throw Points.illegalCoordinate(d, "the query", query[d]);
            }
        }
    }
}
