package dev.fluence.kdtree;

/**
 * The fastest build of three-dimensional floats, for when there is memory to spare. It builds over small stand-ins, and
 * moves each record just twice: to a copy, and from there straight to its node. The width of the payload matters little.
 */
final class StagedBuild {
    private final Staging staging = new Staging();
    private long[] keyArray = new long[0];

    /** How much memory a build takes. */
    static long bytes(int size, int recordBytes) {
        return size * (recordBytes + (long) KeyRecords.LONGS * Long.BYTES);
    }

    void build(StoredRecords records, int size, SplitDimensions splits, Workers workers, PresortedBuild.Pool pool) {
        keyArray = Capacity.atLeast(keyArray, KeyRecords.LONGS * size);
        StoredRecords copy = staging.like(records, size);
        KeyRecords keys = new KeyRecords(copy, keyArray);
        workers.forRanges(size, Workers.GRAIN / 4, (begin, end) -> {
            records.copy(begin, copy, begin, end - begin);
            keys.load(begin, end);
        });

        int level = PresortedBuild.subtreeLevel(size, workers.parallelism());
        int firstRoot = TreeLayout.firstNode(level);
        new InOrderBuild(keys, size, splits, workers).splitAbove(level);
        for (int node = 0; node < firstRoot; node++) {
            copy.copy(keys.original(TreeLayout.inOrderPosition(node, size)), records, node, 1);
        }
        pool.forEach(firstRoot, workers, (subtree, root) -> {
            int count = TreeLayout.subtreeSize(root, size);
            int[] sources = subtree.build(keys, TreeLayout.inOrderBegin(root, size), count, root, splits);
            for (int local = 0; local < count; local++) {
                sources[local] = keys.original(sources[local]);
            }
            // A subtree's nodes on one level lie side by side in the tree too.
            for (int first = 0; first < count; first = TreeLayout.leftChild(first)) {
                int end = Math.min(TreeLayout.leftChild(first), count);
                copy.gather(sources, first, end, records, TreeLayout.descendant(root, first));
            }
        });
    }
}
