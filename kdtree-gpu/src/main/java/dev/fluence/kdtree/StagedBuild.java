package dev.fluence.kdtree;

/**
 * The fastest build of three-dimensional floats, for when there is memory to spare. It builds over small stand-ins, and
 * then moves each record once, straight to its node. The width of the payload hardly matters.
 */
final class StagedBuild {
    private final Staging staging = new Staging();
    private int[] keyArray = new int[0];

    /** For each node, the record that belongs there. */
    private int[] sources = new int[0];

    /** How much memory a build takes. */
    static long bytes(int size, int recordBytes) {
        return size * (recordBytes + (KeyRecords.INTS + 1L) * Integer.BYTES);
    }

    void build(StoredRecords records, int size, SplitDimensions splits, Workers workers, PresortedBuild.Pool pool) {
        keyArray = Capacity.atLeast(keyArray, KeyRecords.INTS * size);
        sources = Capacity.atLeast(sources, size);
        StoredRecords copy = staging.like(records, size);
        KeyRecords keys = new KeyRecords(records, keyArray);
        workers.forRanges(size, Workers.GRAIN / 4, (begin, end) -> {
            keys.load(begin, end);
            records.copy(begin, copy, begin, end - begin);
        });

        int level = PresortedBuild.subtreeLevel(size, workers.parallelism());
        int firstRoot = TreeLayout.firstNode(level);
        new InOrderBuild(keys, size, splits, workers).splitAbove(level);
        for (int node = 0; node < firstRoot; node++) {
            sources[node] = keys.original(TreeLayout.inOrderPosition(node, size));
        }
        workers.forEach(
                firstRoot + 1, i -> pool.use(subtree -> buildSubtree(subtree, keys, size, firstRoot + i, splits)));

        workers.forRanges(size, Workers.GRAIN, (begin, end) -> {
            for (int node = begin; node < end; node++) {
                copy.copy(sources[node], records, node, 1);
            }
        });
    }

    private void buildSubtree(PresortedBuild subtree, KeyRecords keys, int size, int root, SplitDimensions splits) {
        int count = TreeLayout.subtreeSize(root, size);
        subtree.build(keys, TreeLayout.inOrderBegin(root, size), count, root, splits);
        for (int local = 0; local < count; local++) {
            sources[TreeLayout.descendant(root, local)] = keys.original(subtree.recordAt(local));
        }
    }
}
