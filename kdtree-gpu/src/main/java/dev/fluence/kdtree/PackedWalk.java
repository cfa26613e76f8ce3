package dev.fluence.kdtree;

import static dev.fluence.kdtree.PackedIndex.GROUP;
import static dev.fluence.kdtree.PackedIndex.LOWER;
import static dev.fluence.kdtree.PackedIndex.POINTS;
import static dev.fluence.kdtree.PackedIndex.ROW;
import static dev.fluence.kdtree.PackedIndex.UPPER;

/**
 * The stack-free traversal of a {@link PackedIndex}: like {@link RecordWalk}, but three levels at a step, so the trail has
 * eight bits for each ancestor. A treelet's nearest subtree goes first, then the sibling of that, then its cousins, and the
 * treelet's own points last.
 */
final class PackedWalk implements SearchIndex.Walk {
    /** At [256 n + subtrees], those bits with bit i moved to i ^ n: the order of visiting when n is nearest. */
    private static final byte[] IN_VISITING_ORDER = visitingOrders();

    private final PackedIndex index;
    private final double[] query;
    private final Candidates candidates;
    private final Shortlist shortlist = new Shortlist();
    private Sieve sieve;
    private int runs;
    private int lastEntered;

    PackedWalk(PackedIndex index, double[] query, Candidates candidates, Sieve sieve) {
        this.index = index;
        this.query = query;
        this.candidates = candidates;
        this.sieve = sieve;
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
        if (sieve.getClass() == Sieve.class && ++runs % VectorWarmUp.QUERIES_IN_A_TICK == 0) {
            sieve = VectorWarmUp.tick(sieve);
        }
        sieve.setQuery(query[0], query[1], query[2]);
        walk();
        shortlist.handOver(index.rows, query, candidates);
    }

    private void walk() {
        double firstBound = candidates.bound();
        double bound = firstBound;
        sieve.setBound(bound);

        // The low end of each of these belongs to the current treelet, and the rest to its ancestors.
        int treelet = lowestAround(bound);
        long trail = 0xFF; // subtrees still to visit
        long points = 0xFF; // slots still to list
        int nearests = 0; // the subtree that is visited first, in three bits
        int unsieved = 1; // whether it was not yet sieved with the present bound
        while ((trail | points) != 0) {
            if ((unsieved & 1) != 0) {
                int passed = sieve.treelet(index.rows, index.treeletBegin(treelet));
                int nearest = passed >>> 16;
                passed &= index.treeletContents(treelet);
                trail &= ~0xFFL | IN_VISITING_ORDER[nearest << ROW | (passed & 0xFF)];
                points &= ~0xFFL | passed >>> ROW;
                nearests = (nearests & ~7) | nearest;
                unsieved--;
            }
            if ((trail & 0xFF) != 0) {
                int subtree = ROW * treelet + (Long.numberOfTrailingZeros(trail) ^ (nearests & 7));
                trail &= trail - 1;
                // The sieve's margin would let in every copy of the k-th point, of which there may be millions.
                if (bound < firstBound && boxDistanceSquared(subtree) >= bound) {
                    continue;
                }
                if (subtree < index.firstBucket) {
                    treelet = subtree;
                    lastEntered = subtree;
                    trail = trail << ROW | 0xFF;
                    points = points << ROW | 0xFF;
                    nearests <<= 3;
                    unsieved = 2 * unsieved + 1;
                    continue;
                }
                listBucket(subtree);
                // Until a cut, the treelet's other buckets need none of the checks above.
                int room = bound < firstBound ? 0 : room();
                for (; (trail & 0xFF) != 0 && shortlist.count() < room; trail &= trail - 1) {
                    listBucket(ROW * treelet + (Long.numberOfTrailingZeros(trail) ^ (nearests & 7)));
                }
            } else {
                shortlist.add(treelet, index.treeletBegin(treelet) + POINTS, (int) points & 0xFF);
                treelet >>>= 3;
                trail >>>= ROW;
                points >>>= ROW;
                nearests >>>= 3;
                unsieved >>= 1;
            }
            if (shortlist.count() >= room()) {
                shortlist.handOver(index.rows, query, candidates);
                candidates.settle();
                if (candidates.bound() < bound) {
                    bound = candidates.bound();
                    sieve.setBound(bound);
                    unsieved = -1;
                }
            }
        }
    }

    /** How long the shortlist may grow before it is handed over. */
    private int room() {
        return Math.min(candidates.untilCut(), Shortlist.FULL);
    }

    /** Where to start: queries tend to be near the last one, and then most of the way down can be skipped. */
    private int lowestAround(double bound) {
        if (bound < Double.POSITIVE_INFINITY) {
            double radius = Math.sqrt(bound);
            for (; lastEntered > index.topTreelet; lastEntered >>>= 3) {
                int cell = index.treeletBegin(lastEntered) + PackedIndex.CELL;
                if ((clears(cell, 0, radius) & clears(cell, 1, radius) & clears(cell, 2, radius)) < 0) {
                    return lastEntered;
                }
            }
        }
        return index.topTreelet;
    }

    /** Negative if a cell's two faces on an axis are both further than a radius. Sign bits save five branches in six. */
    private long clears(int cell, int axis, double radius) {
        return Double.doubleToRawLongBits(radius - (query[axis] - index.rows[cell + axis]))
                & Double.doubleToRawLongBits(radius - (index.rows[cell + 3 + axis] - query[axis]));
    }

    private void listBucket(int bucket) {
        int begin = index.bucketBegin(bucket);
        int count = index.bucketSize(bucket);
        int slots = sieve.group(index.rows, begin);
        if (count >= GROUP) {
            slots |= sieve.group(index.rows, begin + PackedIndex.GROUP_FLOATS) << GROUP;
        }
        shortlist.add(bucket, begin, slots & ((1 << count) - 1) << 1);
    }

    private double boxDistanceSquared(int subtree) {
        float[] rows = index.rows;
        int at = index.boxBegin(subtree);
        double x = Boxes.gap(rows[at + LOWER], rows[at + UPPER], query[0]);
        double y = Boxes.gap(rows[at + LOWER + ROW], rows[at + UPPER + ROW], query[1]);
        double z = Boxes.gap(rows[at + LOWER + 2 * ROW], rows[at + UPPER + 2 * ROW], query[2]);
        return x * x + y * y + z * z;
    }
}
