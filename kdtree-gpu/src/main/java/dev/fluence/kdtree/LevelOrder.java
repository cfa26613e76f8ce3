package dev.fluence.kdtree;

import java.util.BitSet;

/**
 * Turns a tree stored in order into one stored in level order, in place. In order, the last level's nodes alternate with
 * the others; moving them to the end leaves a smaller tree in order, and so on up. Records move in long runs, because
 * sending each straight to its node would cost a cache miss apiece.
 */
final class LevelOrder {
    private static final int RUN = 1 << 10;

    private final StoredRecords records;
    private final Workers workers;

    /** Room for one run per task. */
    private final StoredRecords held;

    private LevelOrder(StoredRecords records, int size, Workers workers) {
        this.held = records.allocate((int) Math.min(size, (long) RUN * workers.parallelism()));
        this.records = records;
        this.workers = workers;
    }

    static void arrange(StoredRecords records, int size, Workers workers) {
        LevelOrder order = new LevelOrder(records, size, workers);
        for (int level = TreeLayout.levels(size) - 1; level > 0; level--) {
            int above = TreeLayout.firstNode(level);
            // A full level's last leaf has no node after it, and is in its place already.
            int pairs = Math.min(size - above, above);
            order.moveLeavesToEnd(pairs, above + pairs);
            size = above;
        }
    }

    /** The records before {@code end} are pairs of a leaf and an inner node, and then only inner nodes. */
    private void moveLeavesToEnd(int pairs, int end) {
        int runs = pairs / RUN;
        int rest = pairs % RUN;
        int tasks = Math.min(workers.parallelism(), runs / 16 + 1);
        workers.forEach(tasks, task -> {
            for (int run = task; run <= runs; run += tasks) {
                separate(2 * run * RUN, run < runs ? RUN : rest, task * RUN);
            }
        });
        // The last, short run of leaves goes behind the unpaired inner nodes, and those then count as runs too.
        int unpaired = end - 2 * pairs;
        moveToEnd(2 * runs * RUN + rest, rest, end);
        int innerRuns = runs + (rest + unpaired) / RUN;
        sortRuns(runs, innerRuns);
        int strays = (rest + unpaired) % RUN;
        moveToFront(innerRuns * RUN, strays, end - rest);
    }

    /** Turns pairs into their inner nodes followed by their leaves. */
    private void separate(int begin, int pairs, int heldAt) {
        for (int pair = 0; pair < pairs; pair++) {
            records.copy(begin + 2 * pair, held, heldAt + pair, 1);
            records.copy(begin + 2 * pair + 1, records, begin + pair, 1);
        }
        held.copy(heldAt, records, begin + pairs, pairs);
    }

    /** Runs of inner nodes and of leaves alternate until the leaves give out. Puts the inner ones first, by cycles. */
    private void sortRuns(int leafRuns, int innerRuns) {
        if (leafRuns == 0) {
            return;
        }
        BitSet placed = new BitSet();
        for (int start = 0; start < leafRuns + innerRuns; start = placed.nextClearBit(start + 1)) {
            records.copy(start * RUN, held, 0, RUN);
            int hole = start;
            while (true) {
                int from = hole < innerRuns ? hole + Math.min(hole, leafRuns) : 2 * (hole - innerRuns) + 1;
                if (from == start) {
                    break;
                }
                records.copy(from * RUN, records, hole * RUN, RUN);
                placed.set(from);
                hole = from;
            }
            held.copy(0, records, hole * RUN, RUN);
        }
    }

    /** Moves the first few records of [begin, end) to its end. */
    private void moveToEnd(int begin, int few, int end) {
        records.copy(begin, held, 0, few);
        records.copy(begin + few, records, begin, end - begin - few);
        held.copy(0, records, end - few, few);
    }

    /** Moves the last few records of [begin, end) to its front. */
    private void moveToFront(int begin, int few, int end) {
        records.copy(end - few, held, 0, few);
        records.copy(begin, records, begin + few, end - begin - few);
        held.copy(0, records, begin, few);
    }
}
