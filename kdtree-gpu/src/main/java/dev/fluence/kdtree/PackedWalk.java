package dev.fluence.kdtree;

/**
 * The walk of a {@link PackedIndex}. A bucket is first sieved in floats, with a margin for their rounding; the few points
 * that pass get their distance in doubles, as on the general path.
 */
final class PackedWalk extends Walk {
    private static final BucketSieve SIEVE = BucketSieve.best();

    /** With e the query's rounding error, (r + e)^2 is at most (1 + m) r^2 + (1 + 1/m) e^2, for any margin m. */
    private static final double MARGIN = 0x1p-12;

    private final PackedIndex index;
    private double x;
    private double y;
    private double z;
    private double roundingRoom;

    PackedWalk(PackedIndex index, double[] query, Candidates candidates) {
        super(index.size, query, candidates);
        this.index = index;
    }

    @Override
    void run() {
        x = query[0];
        y = query[1];
        z = query[2];
        roundingRoom = 2 / MARGIN * lengthSquared(x - (float) x, y - (float) y, z - (float) z) + Float.MIN_NORMAL;
        super.run();
    }

    @Override
    double planeOffset(int node) {
        return query[index.dimensions[node]] - index.nodes[4 * node + 3];
    }

    @Override
    double boxDistanceSquared(int node) {
        float[] boxes = index.boxes;
        int at = 6 * node;
        return lengthSquared(
                Boxes.gap(boxes[at], boxes[at + 3], x),
                Boxes.gap(boxes[at + 1], boxes[at + 4], y),
                Boxes.gap(boxes[at + 2], boxes[at + 5], z));
    }

    @Override
    void offerNode(int node) {
        float[] nodes = index.nodes;
        candidates.offer(node, lengthSquared(x - nodes[4 * node], y - nodes[4 * node + 1], z - nodes[4 * node + 2]));
    }

    @Override
    void offerBucket(int node) {
        float[] groups = index.groups;
        int begin = index.bucketBegin(node);
        int count = index.bucketSize(node);
        int slots = ((1 << count) - 1) << 1;
        float limit = (float) (candidates.bound() * (1 + 2 * MARGIN) + roundingRoom);
        if (limit < Float.POSITIVE_INFINITY) {
            slots &= SIEVE.below(groups, begin, count >= PackedIndex.GROUP, (float) x, (float) y, (float) z, limit);
        }
        for (; slots != 0; slots &= slots - 1) {
            int slot = Integer.numberOfTrailingZeros(slots);
            int at = begin + PackedIndex.slotOffset(slot);
            double distanceSquared = lengthSquared(
                    x - groups[at], y - groups[at + PackedIndex.GROUP], z - groups[at + 2 * PackedIndex.GROUP]);
            candidates.offer(PackedIndex.slotNode(node, slot), distanceSquared);
        }
        candidates.settle();
    }

    private static double lengthSquared(double x, double y, double z) {
        return x * x + y * y + z * z;
    }
}
