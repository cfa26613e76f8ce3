package dev.fluence.kdtree;

/**
 * The stack-free traversal of the caller's records: near side, node, far side. It follows Wald's (arXiv 2210.12859), which
 * keeps the current node and the previous one and climbs a level at a time. Here the second integer is a trail, with a bit
 * for each ancestor whose far side is still to be seen, so that one shift climbs to the next of them.
 */
final class RecordWalk implements SearchIndex.Walk {
    /** Subtrees of this many levels are scanned, not walked. */
    private static final int SCANNED_LEVELS = 3;

    private final RecordIndex index;
    private final Records records;
    private final int size;
    private final int firstScanned;
    private final double[] query;
    private final Candidates candidates;

    RecordWalk(RecordIndex index, double[] query, Candidates candidates) {
        this.index = index;
        this.records = index.records;
        this.size = index.size;
        this.firstScanned = TreeLayout.firstNode(Math.max(0, TreeLayout.levels(size) - SCANNED_LEVELS));
        this.query = query;
        this.candidates = candidates;
    }

    @Override
    public void run() {
        int node = 0;
        int trail = 0;
        while (true) {
            double bound = candidates.bound();
            while (node < firstScanned) {
                double offset = planeOffset(node);
                trail = 2 * trail + Candidates.below(offset * offset, bound);
                node = offset < 0 ? TreeLayout.leftChild(node) : TreeLayout.rightChild(node);
            }
            offerSubtree(node);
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
        candidates.reserve(1);
        offer(parent);
        return index.boxDistanceSquared(farChild, query) < candidates.bound();
    }

    private double planeOffset(int node) {
        int dimension = index.splits.of(node);
        return query[dimension] - records.coordinate(node, dimension);
    }

    private void offerSubtree(int root) {
        candidates.reserve(TreeLayout.firstNode(SCANNED_LEVELS));
        for (int local = 0; local < TreeLayout.firstNode(SCANNED_LEVELS); local++) {
            int node = TreeLayout.descendant(root, local);
            if (node < size) {
                offer(node);
            }
        }
        candidates.settle();
    }

    private void offer(int node) {
        candidates.offer(node, records.distanceSquared(node, query));
    }
}
