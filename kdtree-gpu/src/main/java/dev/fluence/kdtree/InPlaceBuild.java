package dev.fluence.kdtree;

/** The build for every type and size. Its scratch memory is one small subtree for each thread. */
record InPlaceBuild(StoredRecords records, int size, SplitDimensions splits, Workers workers) {
    void run(boolean tuned, PresortedBuild.Pool pool) {
        InOrderBuild inOrder = new InOrderBuild(records, size, splits, workers);
        int level = PresortedBuild.subtreeLevel(size, workers.parallelism());
        int firstRoot = TreeLayout.firstNode(level);
        inOrder.splitAbove(level);
        if (tuned) {
            pool.forEach(firstRoot, workers, this::finish);
        } else {
            workers.forEach(firstRoot + 1, i -> inOrder.finish(firstRoot + i));
        }
        LevelOrder.arrange(records, size, workers);
    }

    private void finish(PresortedBuild subtree, int root) {
        int begin = TreeLayout.inOrderBegin(root, size);
        int count = TreeLayout.subtreeSize(root, size);
        int[] sources = subtree.build(records, begin, count, root, splits);
        StoredRecords inOrder = subtree.staging.like(records, count);
        for (int local = 0; local < count; local++) {
            records.copy(sources[local], inOrder, TreeLayout.inOrderPosition(local, count), 1);
        }
        inOrder.copy(0, records, begin, count);
    }
}
