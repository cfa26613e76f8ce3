package dev.fluence.kdtree;

import org.jspecify.annotations.Nullable;

/**
 * The tuned search path, for three-dimensional floats: a copy of the coordinates without their payload, laid out for
 * vector loads. The last five levels are cut into buckets, and the levels above into treelets of three. A treelet holds
 * its seven points and the bounding boxes of the eight subtrees below it.
 *
 * <p>Nodes have ids here, counted from 1, so that the subtrees below treelet {@code t} are {@code 8t} to {@code 8t + 7}.
 * That also holds for the one or two levels left over at the top, if their treelet has id 0.
 */
final class PackedIndex implements SearchIndex {
    private static final int BUCKET_LEVELS = 5;

    /** Everything is stored in rows of this many floats. Points take three rows: x, y and z. */
    static final int ROW = 8;

    /** A bucket is one group of this many points, or two. */
    static final int GROUP = 2 * ROW;

    static final int GROUP_FLOATS = 3 * GROUP;

    /** A treelet is the lower corners of its boxes, their upper corners, its points, and a row for its cell. */
    static final int LOWER = 0;

    static final int UPPER = 3 * ROW;
    static final int POINTS = 6 * ROW;

    /** The lower and upper x, y and z of the space that the planes above leave to a treelet's subtree. */
    static final int CELL = 9 * ROW;

    static final int TREELET_FLOATS = 10 * ROW;

    /** The treelets, then the buckets. Slot s of either holds its s-th node in level order; slot 0 is unused. */
    final float[] rows;

    final int firstBucket;
    final int topTreelet;
    private final int size;
    private final int topLevels;
    private final int bucketsBegin;

    /** How many buckets reach the tree's last level and take two groups. They come first. */
    private final int largeBuckets;

    /** What to add to an id, by its number of leading zeros, to get its place among the treelets. */
    private final int[] placeOffsets = new int[Integer.SIZE + 1];

    PackedIndex(Points points, SplitDimensions splits, @Nullable PackedIndex old, Workers workers) {
        size = points.count();
        int bucketLevel = bucketLevel(size);
        firstBucket = 1 << bucketLevel;
        topLevels = bucketLevel % 3;
        topTreelet = topLevels == 0 && bucketLevel > 0 ? 1 : 0;
        largeBuckets = Workers.ranges(Math.max(0, size + 1 - GROUP * firstBucket), GROUP);
        int places = 1;
        for (int first = 1 << topLevels; first < firstBucket; places += first, first *= ROW) {
            placeOffsets[Integer.numberOfLeadingZeros(first)] = places - first;
        }
        bucketsBegin = TREELET_FLOATS * places;
        int floats = bucketsBegin + GROUP_FLOATS * (firstBucket + largeBuckets);
        rows = Capacity.atLeast(old == null ? new float[0] : old.rows, floats);
        new Packer(this, points.records(), splits).packAll(workers);
    }

    private static int bucketLevel(int size) {
        return Math.max(0, TreeLayout.levels(size) - BUCKET_LEVELS);
    }

    /** About how much memory an index takes. */
    static long bytes(int size) {
        return 12L * size + (58L << bucketLevel(size));
    }

    /** Where a treelet begins in {@link #rows}. */
    int treeletBegin(int id) {
        return TREELET_FLOATS * (id + placeOffsets[Integer.numberOfLeadingZeros(id)]);
    }

    /** Where the lower x of a subtree's box is in {@link #rows}. */
    int boxBegin(int id) {
        return treeletBegin(id >>> 3) + (id & 7);
    }

    /** A bit for each subtree that a treelet has, and above those a bit for each slot that has a point. */
    int treeletContents(int id) {
        int subtrees = 1 << topLevels;
        return id > 0 ? 0xFEFF : ((1 << subtrees) - 1) << subtrees | ((1 << subtrees) - 2) << 12;
    }

    /** Where a bucket begins in {@link #rows}. */
    int bucketBegin(int id) {
        int bucket = id - firstBucket;
        return bucketsBegin + GROUP_FLOATS * (bucket + Math.min(bucket, largeBuckets));
    }

    int bucketSize(int id) {
        return Math.min(size, GROUP - 1 + Math.min(Math.max(0, size + 1 - GROUP * id), GROUP));
    }

    /** Where a slot's x is, from the beginning of the points of its bucket or treelet. */
    static int slotOffset(int slot) {
        return slot + (slot & -ROW) * 2;
    }

    /** The node in a slot of a bucket or treelet. */
    static int slotNode(int id, int slot) {
        return TreeLayout.descendant(id - 1, slot - 1);
    }

    @Override
    public Walk newWalk(double[] query, Candidates candidates) {
        return new PackedWalk(this, query, candidates, VectorWarmUp.newSieve());
    }
}
