package dev.fluence.kdtree;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ObjIntConsumer;

/**
 * The tuned builder of a subtree of three-dimensional floats that is small enough for the cache. It moves no record, and
 * only works out which goes where.
 *
 * <p>The points are sorted once along each axis, and from then on a point is just its three ranks, packed in a long. With
 * three lists of these, each in the order of one axis, a node reads its extents off the lists' ends and its point off the
 * middle. It then splits the two other lists stably, without a branch, and there are no ties left to break.
 */
final class PresortedBuild {
    /** The most levels in a subtree. */
    static final int LEVELS = 14;

    private static final int RANK_BITS = 16;
    private static final int RANK_MASK = (1 << RANK_BITS) - 1;

    /** Builders and their scratch memory, as many as have been in use at once. */
    static final class Pool {
        private final Queue<PresortedBuild> idle = new ConcurrentLinkedQueue<>();

        /** Runs a task, with a builder of its own, for each node on the level that begins at {@code firstRoot}. */
        void forEach(int firstRoot, Workers workers, ObjIntConsumer<PresortedBuild> task) {
            workers.forEach(firstRoot + 1, i -> {
                PresortedBuild found = idle.poll();
                PresortedBuild build = found == null ? new PresortedBuild() : found;
                task.accept(build, firstRoot + i);
                idle.add(build);
            });
        }
    }

    /** Room for the records of a subtree, for a caller that moves them. */
    final Staging staging = new Staging();

    private final AxisSort sort = new AxisSort();
    private int count;

    /** Each axis has two places for its list, and a split writes from one to the other. A gap follows each. */
    private long[] lists = new long[0];

    /** For each axis, the coordinate at each rank. */
    private float[] coordinates = new float[0];

    private int[] recordAtRank = new int[0];

    /** For each node of the subtree, numbered as if it were a tree of its own, the rank of its point along axis 0. */
    private int[] rankAtNode = new int[0];

    /** The level whose subtrees are built in one piece: small enough, and a few for each thread if that is worthwhile. */
    static int subtreeLevel(int size, int parallelism) {
        int forThreads = TreeLayout.levels(parallelism - 1) + (parallelism > 1 ? 2 : 0);
        int levels = TreeLayout.levels(size);
        return Math.max(Math.max(0, levels - LEVELS), Math.min(forThreads, levels - 12));
    }

    /**
     * Builds the subtree under {@code root} over a run of records.
     *
     * @return the record that belongs at each node, numbered as if the subtree were a tree; the caller's until the next build
     */
    int[] build(Records records, int begin, int count, int root, SplitDimensions splits) {
        this.count = count;
        lists = Capacity.atLeast(lists, 6 * (count + 1));
        coordinates = Capacity.atLeast(coordinates, 3 * count);
        recordAtRank = Capacity.atLeast(recordAtRank, count);
        rankAtNode = Capacity.atLeast(rankAtNode, count);
        rank(records, begin);
        split(0, root, 0, count, 0, splits);
        int[] recordAtNode = rankAtNode;
        for (int node = 0; node < count; node++) {
            recordAtNode[node] = recordAtRank[rankAtNode[node]];
        }
        return recordAtNode;
    }

    private void rank(Records records, int begin) {
        sort.sortByColumns(records, begin, count, recordAtRank);
        for (int rank = 0; rank < count; rank++) {
            lists[rank] = rank;
            coordinates[rank] = (float) records.coordinate(recordAtRank[rank], 0);
        }
        for (int axis = 1; axis < 3; axis++) {
            sort.sortByAxis(records, recordAtRank, count, axis);
            noteRanks(axis);
        }
        // Only now are the points of list 0 complete.
        for (int axis = 1; axis < 3; axis++) {
            for (int i = list(axis, 0), end = i + count; i < end; i++) {
                lists[i] = lists[(int) lists[i]];
            }
        }
    }

    private void noteRanks(int axis) {
        for (int rank = 0; rank < count; rank++) {
            int position = sort.position(rank);
            lists[position] |= (long) rank << (axis * RANK_BITS);
            lists[list(axis, 0) + rank] = position;
            coordinates[axis * count + rank] = Records.floatOf(sort.key(rank));
        }
    }

    /**
     * Builds the subtree whose points are at [begin, begin + size) of each list.
     *
     * @param places one bit for each axis, which says in which of its two places the list is
     */
    private void split(int localNode, int node, int begin, int size, int places, SplitDimensions splits) {
        if (size == 1) {
            rankAtNode[localNode] = rank(lists[list(0, places) + begin], 0);
            return;
        }
        if (splits.widest()) {
            splits.set(node, widestAxis(begin, begin + size - 1, places));
        }
        int axis = splits.of(node);
        int leftSize = TreeLayout.subtreeSize(1, size);
        int middle = begin + leftSize;
        int median = list(axis, places) + middle;
        rankAtNode[localNode] = rank(lists[median], 0);
        if (size <= 3) {
            rankAtNode[2 * localNode + 1] = rank(lists[median - 1], 0);
            if (size == 3) {
                rankAtNode[2 * localNode + 2] = rank(lists[median + 1], 0);
            }
            return;
        }
        int next = places ^ 7 ^ (1 << axis);
        int first = (axis + 1) % 3;
        int second = 3 - axis - first;
        long pivot = lists[median];
        partition(list(first, places) + begin, size, list(first, next) + middle, leftSize, axis, pivot);
        partition(list(second, places) + begin, size, list(second, next) + middle, leftSize, axis, pivot);
        split(2 * localNode + 1, 2 * node + 1, begin, leftSize, next, splits);
        split(2 * localNode + 2, 2 * node + 2, middle + 1, size - leftSize - 1, next, splits);
    }

    /**
     * Copies points to either side of {@code middle}, by their rank along an axis, and keeps their order. Each is written to
     * both sides and stays on one, which needs no choice of address. The last spill lands where a node has left a gap.
     */
    private void partition(int from, int size, int middle, int leftSize, int axis, long pivot) {
        long[] lists = this.lists;
        int left = middle - leftSize;
        int right = middle + 1;
        long mask = (long) RANK_MASK << (axis * RANK_BITS);
        long pivotRank = pivot & mask;
        for (int i = from; i < from + size; i++) {
            long point = lists[i];
            long order = (point & mask) - pivotRank;
            lists[left] = point;
            lists[right] = point;
            left += (int) (order >>> 63);
            right += (int) (-order >>> 63);
        }
    }

    private int widestAxis(int first, int last, int places) {
        return SplitDimensions.widestOf(
                extent(0, first, last, places), extent(1, first, last, places), extent(2, first, last, places));
    }

    private float extent(int axis, int first, int last, int places) {
        int list = list(axis, places);
        float min = coordinates[axis * count + rank(lists[list + first], axis)];
        float max = coordinates[axis * count + rank(lists[list + last], axis)];
        return max - min;
    }

    private int list(int axis, int places) {
        return (axis + 3 * (places >> axis & 1)) * (count + 1);
    }

    private static int rank(long point, int axis) {
        return (int) (point >>> (axis * RANK_BITS)) & RANK_MASK;
    }
}
