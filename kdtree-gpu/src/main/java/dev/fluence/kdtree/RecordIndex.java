package dev.fluence.kdtree;

/**
 * The general search path, which reads the caller's records. Beside them it keeps only the bounding boxes of subtrees of
 * 255 points and more. Those are what keep far queries and heaps of equal points fast: split planes cannot prune either.
 */
final class RecordIndex implements SearchIndex {
    private static final int LEVELS_IN_SMALLEST_BOX = 9;

    final Records records;
    final int size;
    final SplitDimensions splits;
    private final int boxCount;
    private final Boxes boxes;

    RecordIndex(Points points, SplitDimensions splits, Workers workers) {
        this.records = points.records();
        this.size = points.count();
        this.splits = splits;
        int first = TreeLayout.firstNode(Math.max(0, TreeLayout.levels(size) - LEVELS_IN_SMALLEST_BOX));
        this.boxCount = 2 * first + 1;
        this.boxes = new Boxes(boxCount, records.dimensions);
        workers.forRanges(first + 1, Workers.GRAIN >> LEVELS_IN_SMALLEST_BOX, (begin, end) -> {
            for (int node = first + begin; node < first + end; node++) {
                boundSubtree(node);
            }
        });
        for (int node = first - 1; node >= 0; node--) {
            boxes.clear(node);
            boxes.include(node, records, node, node + 1);
            boxes.include(node, TreeLayout.leftChild(node));
            boxes.include(node, TreeLayout.rightChild(node));
        }
    }

    private void boundSubtree(int node) {
        boxes.clear(node);
        for (long first = node, width = 1; first < size; first = 2 * first + 1, width *= 2) {
            boxes.include(node, records, (int) first, (int) Math.min(first + width, size));
        }
    }

    @Override
    public Walk newWalk(double[] query, Candidates candidates) {
        return new RecordWalk(this, query, candidates);
    }

    /** No more than the squared distance to any point of a subtree. */
    double boxDistanceSquared(int node, double[] query) {
        return node < boxCount ? boxes.distanceSquared(node, query) : 0;
    }
}
