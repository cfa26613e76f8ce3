package dev.fluence.kdtree;

/**
 * The stack-free traversal. It follows Wald's (arXiv 2210.12859), which keeps the current node and the previous one and
 * climbs a level at a time. Here the second integer is a trail, with one bit for each ancestor whose far side is still to
 * be seen, so that one shift climbs to the next of them. The last few levels are not walked but scanned, as a bucket.
 *
 * <p>Points are offered in an order that the query's position alone decides: near side, node, far side. The search radius
 * only leaves some out. That is why results do not depend on the radius that a search starts from.
 */
abstract class Walk {
    /** A bucket is a subtree of up to 31 points. */
    static final int BUCKET_LEVELS = 5;

    final double[] query;
    final Candidates candidates;
    private final int firstBucket;

    Walk(int size, double[] query, Candidates candidates) {
        this.query = query;
        this.candidates = candidates;
        this.firstBucket = TreeLayout.firstNode(bucketLevel(size));
    }

    static int bucketLevel(int size) {
        return Math.max(0, TreeLayout.levels(size) - BUCKET_LEVELS);
    }

    /** The query's signed distance from the plane of a node above the buckets. */
    abstract double planeOffset(int node);

    /** No more than the squared distance to any point of a subtree. */
    abstract double boxDistanceSquared(int node);

    /** Offers the point of a node above the buckets. */
    abstract void offerNode(int node);

    /** Offers the points of a bucket, in level order. */
    abstract void offerBucket(int node);

    /** Offers every point that is within the candidates' bound, which may shrink on the way. */
    void run() {
        int node = 0;
        int trail = 0;
        while (true) {
            double bound = candidates.bound();
            while (node < firstBucket) {
                double offset = planeOffset(node);
                trail = 2 * trail + Candidates.below(offset * offset, bound);
                node = TreeLayout.rightChild(node) - (int) (Double.doubleToRawLongBits(offset) >>> 63);
            }
            offerBucket(node);
            do {
                if (trail == 0) {
                    return;
                }
                int climb = Integer.numberOfTrailingZeros(trail);
                trail = (trail >>> climb) - 1;
                // Counted from 1, a node's ancestors are its prefixes, and siblings differ in the last bit.
                node = (((node + 1) >>> climb) ^ 1) - 1;
            } while (!crossTo(node));
        }
    }

    /** Offers the point on the plane before a far child, and tells whether the child is worth entering. */
    private boolean crossTo(int farChild) {
        int parent = TreeLayout.parent(farChild);
        double offset = planeOffset(parent);
        if (offset * offset >= candidates.bound()) {
            return false;
        }
        offerNode(parent);
        return boxDistanceSquared(farChild) < candidates.bound();
    }
}
