package dev.fluence.kdtree;

import org.jspecify.annotations.Nullable;

/**
 * The tuned search path, for three-dimensional floats: a copy of the coordinates without their payload, in which each
 * bucket is contiguous and laid out for vector loads, and a bounding box for every subtree down to the buckets.
 */
final class PackedIndex implements SearchIndex {
    /** A group is this many x coordinates, as many y, and as many z. A bucket is one group or two. */
    static final int GROUP = 16;

    static final int GROUP_FLOATS = 3 * GROUP;

    final int size;
    final int firstBucket;

    /** How many buckets reach the tree's last level and take two groups. They come first. */
    private final int largeBuckets;

    /** Slot s of a bucket holds its s-th node in level order, counted from 1. Slot 0 is unused. */
    final float[] groups;

    /** For each node above the buckets: x, y, z, and again the one that it splits. */
    final float[] nodes;

    final byte[] dimensions;

    /** For each node down to the buckets: the lower corner, then the upper. */
    final float[] boxes;

    PackedIndex(Points points, SplitDimensions splits, @Nullable PackedIndex old, Workers workers) {
        size = points.count();
        firstBucket = TreeLayout.firstNode(Walk.bucketLevel(size));
        int buckets = firstBucket + 1;
        largeBuckets = Workers.ranges(Math.max(0, size + 1 - GROUP * buckets), GROUP);
        groups = Capacity.atLeast(old == null ? new float[0] : old.groups, GROUP_FLOATS * (buckets + largeBuckets));
        nodes = Capacity.atLeast(old == null ? new float[0] : old.nodes, 4 * firstBucket);
        dimensions = Capacity.atLeast(old == null ? new byte[0] : old.dimensions, firstBucket);
        boxes = Capacity.atLeast(old == null ? new float[0] : old.boxes, 6 * (firstBucket + buckets));

        Records records = points.records();
        workers.forRanges(buckets, Workers.GRAIN / GROUP, (begin, end) -> {
            for (int bucket = begin; bucket < end; bucket++) {
                packBucket(records, firstBucket + bucket);
            }
        });
        for (int level = Walk.bucketLevel(size) - 1; level >= 0; level--) {
            int first = TreeLayout.firstNode(level);
            workers.forRanges(first + 1, Workers.GRAIN, (begin, end) -> {
                for (int node = first + begin; node < first + end; node++) {
                    packNode(records, node, splits.of(node));
                }
            });
        }
    }

    /** About how much memory an index takes. */
    static long bytes(int size) {
        return 12L * size + (65L << Walk.bucketLevel(size));
    }

    /** Where a bucket begins in {@link #groups}. */
    int bucketBegin(int node) {
        int bucket = node - firstBucket;
        return GROUP_FLOATS * (bucket + Math.min(bucket, largeBuckets));
    }

    int bucketSize(int node) {
        int onLastLevel = size + 1 - GROUP * (node + 1);
        return Math.min(size, GROUP - 1 + Math.min(Math.max(0, onLastLevel), GROUP));
    }

    /** Where a slot's x is, from the beginning of its bucket. */
    static int slotOffset(int slot) {
        return slot + (slot & GROUP) * 2;
    }

    /** The node in a slot of a bucket. */
    static int slotNode(int bucketNode, int slot) {
        return TreeLayout.descendant(bucketNode, slot - 1);
    }

    private void packBucket(Records records, int node) {
        int begin = bucketBegin(node);
        int count = bucketSize(node);
        for (int d = 0; d < 3; d++) {
            int min = Integer.MAX_VALUE;
            int max = Integer.MIN_VALUE;
            for (int slot = 1; slot <= count; slot++) {
                int key = (int) records.key(slotNode(node, slot), d);
                groups[begin + slotOffset(slot) + d * GROUP] = Records.floatOf(key);
                min = Math.min(min, key);
                max = Math.max(max, key);
            }
            boxes[6 * node + d] = Records.floatOf(min);
            boxes[6 * node + 3 + d] = Records.floatOf(max);
        }
    }

    private void packNode(Records records, int node, int dimension) {
        int left = 6 * TreeLayout.leftChild(node);
        int right = 6 * TreeLayout.rightChild(node);
        for (int d = 0; d < 3; d++) {
            float value = (float) records.coordinate(node, d);
            nodes[4 * node + d] = value;
            boxes[6 * node + d] = Math.min(value, Math.min(boxes[left + d], boxes[right + d]));
            boxes[6 * node + 3 + d] = Math.max(value, Math.max(boxes[left + 3 + d], boxes[right + 3 + d]));
        }
        nodes[4 * node + 3] = nodes[4 * node + dimension];
        dimensions[node] = (byte) dimension;
    }

    @Override
    public Walk newWalk(double[] query, Candidates candidates) {
        return new PackedWalk(this, query, candidates);
    }
}
