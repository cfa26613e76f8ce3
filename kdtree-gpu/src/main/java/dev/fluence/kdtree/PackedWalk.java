package dev.fluence.kdtree;

import static dev.fluence.kdtree.PackedIndex.GROUP;
import static dev.fluence.kdtree.PackedIndex.LOWER;
import static dev.fluence.kdtree.PackedIndex.POINTS;
import static dev.fluence.kdtree.PackedIndex.ROW;
import static dev.fluence.kdtree.PackedIndex.UPPER;

/**
 * The stack-free traversal of a {@link PackedIndex}: like {@link RecordWalk}, but three levels at a step, so the trail has
 * eight bits for each ancestor. A treelet's nearest subtree goes first, then the sibling of that, then its cousins, and the
 * treelet's own points last. What passes the sieve gets its distance in doubles, as on the general path.
 */
final class PackedWalk implements SearchIndex.Walk {
    private static final int NEAREST = 7;
    private static final int HAS_POINTS = 8;

    /** At [256 n + subtrees], those bits with bit i moved to i ^ n: the order of visiting when n is nearest. */
    private static final byte[] IN_VISITING_ORDER = visitingOrders();

    private final PackedIndex index;
    private final double[] query;
    private final Candidates candidates;
    private final Sieve sieve = Sieve.create();
    private double x;
    private double y;
    private double z;

    PackedWalk(PackedIndex index, double[] query, Candidates candidates) {
        this.index = index;
        this.query = query;
        this.candidates = candidates;
    }

    private static byte[] visitingOrders() {
        byte[] orders = new byte[ROW << ROW];
        for (int i = 0; i < orders.length; i++) {
            for (int bit = 0; bit < ROW; bit++) {
                orders[i] |= (byte) ((i >> bit & 1) << (bit ^ (i >> ROW)));
            }
        }
        return orders;
    }

    @Override
    public void run() {
        x = query[0];
        y = query[1];
        z = query[2];
        double firstBound = candidates.bound();
        double bound = firstBound;
        sieve.setQuery(x, y, z);
        sieve.setBound(bound);

        // The low end of each of these belongs to the current treelet, and the rest to its ancestors.
        int treelet = index.topTreelet;
        long trail = 0xFF; // subtrees still to visit
        int notes = 0; // NEAREST and HAS_POINTS
        int unsieved = 1; // whether it was not yet sieved with the present bound
        while (true) {
            if ((unsieved & 1) != 0) {
                int passed = sieve.treelet(index.treelets, index.treeletBegin(treelet));
                int nearest = passed >>> 16;
                passed &= index.treeletContents(treelet);
                trail &= ~0xFFL | IN_VISITING_ORDER[nearest << ROW | (passed & 0xFF)];
                notes = (notes & ~0xF) | nearest | (-(passed >> ROW) >> 31 & HAS_POINTS);
                unsieved--;
            }
            if ((trail & 0xFF) != 0) {
                int subtree = ROW * treelet + (Long.numberOfTrailingZeros(trail) ^ (notes & NEAREST));
                trail &= trail - 1;
                // The sieve's margin would let in every copy of the k-th point, of which there may be millions.
                if (bound < firstBound && boxDistanceSquared(subtree) >= bound) {
                    continue;
                }
                if (subtree < index.firstBucket) {
                    treelet = subtree;
                    trail = trail << ROW | 0xFF;
                    notes <<= 4;
                    unsieved = 2 * unsieved + 1;
                    continue;
                }
                offerBucket(subtree);
            } else {
                if ((notes & HAS_POINTS) != 0) {
                    offerPoints(treelet);
                }
                treelet >>>= 3;
                trail >>>= ROW;
                notes >>>= 4;
                unsieved >>= 1;
            }
            if (trail == 0 && (notes & 0x88888888) == 0) {
                return;
            }
            if (candidates.bound() < bound) {
                bound = candidates.bound();
                sieve.setBound(bound);
                unsieved = -1;
            }
        }
    }

    private double boxDistanceSquared(int subtree) {
        float[] rows = index.treelets;
        int at = index.boxBegin(subtree);
        return lengthSquared(
                Boxes.gap(rows[at + LOWER], rows[at + UPPER], x),
                Boxes.gap(rows[at + LOWER + ROW], rows[at + UPPER + ROW], y),
                Boxes.gap(rows[at + LOWER + 2 * ROW], rows[at + UPPER + 2 * ROW], z));
    }

    private void offerPoints(int treelet) {
        int begin = index.treeletBegin(treelet) + POINTS;
        for (int slots = index.treeletContents(treelet) >> ROW; slots != 0; slots &= slots - 1) {
            int slot = Integer.numberOfTrailingZeros(slots);
            offer(PackedIndex.slotNode(treelet, slot), index.treelets, begin + slot, ROW);
        }
        candidates.settle();
    }

    private void offerBucket(int bucket) {
        float[] groups = index.groups;
        int begin = index.bucketBegin(bucket);
        int count = index.bucketSize(bucket);
        int slots = sieve.group(groups, begin);
        if (count >= GROUP) {
            slots |= sieve.group(groups, begin + PackedIndex.GROUP_FLOATS) << GROUP;
        }
        for (slots &= ((1 << count) - 1) << 1; slots != 0; slots &= slots - 1) {
            int slot = Integer.numberOfTrailingZeros(slots);
            offer(PackedIndex.slotNode(bucket, slot), groups, begin + PackedIndex.slotOffset(slot), GROUP);
        }
        candidates.settle();
    }

    private void offer(int node, float[] rows, int at, int row) {
        candidates.offer(node, lengthSquared(x - rows[at], y - rows[at + row], z - rows[at + 2 * row]));
    }

    private static double lengthSquared(double x, double y, double z) {
        return x * x + y * y + z * z;
    }
}
