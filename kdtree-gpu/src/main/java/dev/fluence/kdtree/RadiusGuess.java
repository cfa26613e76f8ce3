package dev.fluence.kdtree;

/**
 * Guesses a search's squared radius from the search before it, if that was close by. A search that starts from a tight
 * radius wastes no time on points that nearer ones would displace. One that finds too few is repeated, so a wrong guess
 * costs time and nothing else.
 */
final class RadiusGuess {
    /** Further than 8 radii away, the density of points says little about the density here. */
    private static final double REACH_SQUARED = 64;

    private static final double STEADY_RATIO = 3;
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final double[] query;
    private final double[] lastQuery;
    private double lastKth = NONE;
    private int lastK;
    private boolean steady;
    private double slack;
    private int guessesLeft;

    RadiusGuess(double[] query) {
        this.query = query;
        this.lastQuery = new double[query.length];
    }

    /** The first bound to try; infinite if there is nothing to go on. */
    double first(int k) {
        guessesLeft = 0;
        if (k != lastK || lastKth == NONE || !steady) {
            return NONE;
        }
        double moved = 0;
        for (int d = 0; d < query.length; d++) {
            moved += (query[d] - lastQuery[d]) * (query[d] - lastQuery[d]);
        }
        if (moved > REACH_SQUARED * lastKth) {
            return NONE;
        }
        guessesLeft = 2;
        // The radius grows by no more than the query has moved, and seldom by half as much.
        double grown = lastKth + Math.sqrt(lastKth * moved) + moved / 4;
        return Math.nextUp(grown < lastKth * slack ? grown : lastKth * slack);
    }

    /** The bound to try after one that held only {@code found} points. */
    double wider(double bound, int found) {
        return --guessesLeft > 0 ? bound * slack * (lastK + 1.0) / (found + 1.0) : NONE;
    }

    /** Whether the latest bound was a guess. */
    boolean guessing() {
        return guessesLeft > 0;
    }

    /** Notes the squared distance to the query's k-th neighbour; infinite if it had none. */
    void learn(int k, double kth) {
        if (k != lastK) {
            lastK = k;
            // The number of random points in a ball that should hold k varies by the square root of k.
            slack = 1 + 1.5 / Math.sqrt(k);
        }
        // Outside the cloud, the radius says nothing of the density, and leaps from one query to the next.
        steady = lastKth == NONE || (kth <= STEADY_RATIO * lastKth && lastKth <= STEADY_RATIO * kth);
        lastKth = kth;
        for (int d = 0; d < query.length; d++) {
            lastQuery[d] = query[d];
        }
    }
}
