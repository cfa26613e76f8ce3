package dev.fluence.kdtree;

import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The paper's algorithm (Wald, section 3) as plainly as it can be put. It is for reading, and for checking the other
 * builders: it makes the same tree as {@link KdTreeBuilder}, slowly and with a copy of the data.
 *
 * <p>Each point has a tag: the node whose subtree it is known to be in. A step sorts by tag and then by coordinate, which
 * shows every point whether it is its subtree's root or goes left or right. After a step per level, tags are nodes.
 */
final class TagSortBuilder {
    private final StoredRecords records;
    private final int size;
    private final SplitDimensions splits;
    private int[] tags;

    TagSortBuilder(Points points, Split split) {
        records = points.records();
        size = points.count();
        splits = new SplitDimensions(split, points.dimensions(), new byte[SplitDimensions.bytesNeeded(split, size)]);
        tags = new int[size];
    }

    /** Reorders the points into a tree. */
    static KdTree build(Points points, Split split) {
        TagSortBuilder builder = new TagSortBuilder(points, split);
        for (int level = 0; level < TreeLayout.levels(points.count()) - 1; level++) {
            builder.sort(level);
            builder.updateTags(level);
        }
        builder.sortByTag();
        return KdTree.ofBuilt(points, split, builder.splits.stored(), null);
    }

    /** Makes each subtree on a level one segment of the array, in order of the dimension that it splits. */
    void sort(int level) {
        sortByTag();
        // The paper does it in one sort, but the widest extent of a subtree's points is easiest found in between.
        Boxes box = new Boxes(1, records.dimensions);
        int end = Math.min(TreeLayout.firstNode(level + 1), TreeLayout.innerNodes(size));
        for (int node = TreeLayout.firstNode(level); node < end; node++) {
            int begin = TreeLayout.segmentBegin(node, size);
            splits.choose(node, records, begin, begin + TreeLayout.subtreeSize(node, size), box);
        }
        sortBy((a, b) -> tags[a] != tags[b] ? Integer.compare(tags[a], tags[b]) : compareInSubtree(a, b));
    }

    /** The paper's kernel: every turn of this loop is independent of the others. */
    void updateTags(int level) {
        for (int i = TreeLayout.firstNode(level); i < size; i++) {
            int node = tags[i];
            int pivot = TreeLayout.segmentBegin(node, size) + TreeLayout.subtreeSize(TreeLayout.leftChild(node), size);
            if (i < pivot) {
                tags[i] = TreeLayout.leftChild(node);
            } else if (i > pivot) {
                tags[i] = TreeLayout.rightChild(node);
            }
        }
    }

    /** Also the last step, which the paper's walkthrough has and its listing leaves out. */
    void sortByTag() {
        sortBy(Comparator.comparingInt(i -> tags[i]));
    }

    int[] tags() {
        return tags;
    }

    private int compareInSubtree(int a, int b) {
        return a == b ? 0 : records.compare(a, b, splits.of(tags[a]));
    }

    private void sortBy(Comparator<Integer> order) {
        int[] sorted =
                IntStream.range(0, size).boxed().sorted(order).mapToInt(i -> i).toArray();
        StoredRecords before = records.allocate(size);
        records.copy(0, before, 0, size);
        for (int i = 0; i < size; i++) {
            before.copy(sorted[i], records, i, 1);
        }
        tags = IntStream.of(sorted).map(i -> tags[i]).toArray();
    }
}
