package dev.fluence.kdtree;

import static dev.fluence.kdtree.PackedIndex.GROUP;
import static dev.fluence.kdtree.PackedIndex.LOWER;
import static dev.fluence.kdtree.PackedIndex.POINTS;
import static dev.fluence.kdtree.PackedIndex.ROW;
import static dev.fluence.kdtree.PackedIndex.UPPER;

import java.util.Arrays;

/** Fills a {@link PackedIndex} from a built tree, bottom up. Each subtree writes its box into the treelet above it. */
record Packer(PackedIndex index, Records records, SplitDimensions splits) {
    void packAll(Workers workers) {
        // The top treelet may lack some subtrees, and an empty box is further than any other.
        Arrays.fill(index.rows, LOWER, UPPER, Float.POSITIVE_INFINITY);
        Arrays.fill(index.rows, UPPER, PackedIndex.TREELET_FLOATS, Float.NEGATIVE_INFINITY);
        for (int firstOfLevel = index.firstBucket; firstOfLevel > 0; firstOfLevel /= ROW) {
            int first = firstOfLevel;
            workers.forRanges(first, Workers.GRAIN / GROUP, (begin, end) -> {
                for (int id = first + begin; id < first + end; id++) {
                    if (id >= index.firstBucket) {
                        packBucket(id);
                    } else {
                        packTreelet(id);
                        boundTreelet(id);
                        findCell(id);
                    }
                }
            });
        }
        packTreelet(0);
    }

    private void packBucket(int id) {
        float[] rows = index.rows;
        int begin = index.bucketBegin(id);
        int count = index.bucketSize(id);
        for (int slot = 1; slot <= count; slot++) {
            int node = PackedIndex.slotNode(id, slot);
            int at = begin + PackedIndex.slotOffset(slot);
            rows[at] = (float) records.coordinate(node, 0);
            rows[at + ROW] = (float) records.coordinate(node, 1);
            rows[at + 2 * ROW] = (float) records.coordinate(node, 2);
        }
        for (int axis = 0; axis < 3; axis++) {
            int min = Records.keyOf(Float.POSITIVE_INFINITY);
            int max = Records.keyOf(Float.NEGATIVE_INFINITY);
            for (int slot = 1; slot <= count; slot++) {
                int key = Records.keyOf(rows[begin + axis * ROW + PackedIndex.slotOffset(slot)]);
                min = Math.min(min, key);
                max = Math.max(max, key);
            }
            setExtent(id, axis, Records.floatOf(min), Records.floatOf(max));
        }
    }

    private void packTreelet(int id) {
        int points = index.treeletBegin(id) + POINTS;
        for (int slots = index.treeletContents(id) >> ROW; slots != 0; slots &= slots - 1) {
            int slot = Integer.numberOfTrailingZeros(slots);
            for (int axis = 0; axis < 3; axis++) {
                index.rows[points + axis * ROW + slot] =
                        (float) records.coordinate(PackedIndex.slotNode(id, slot), axis);
            }
        }
    }

    private void boundTreelet(int id) {
        float[] rows = index.rows;
        for (int axis = 0; axis < 3; axis++) {
            int row = index.treeletBegin(id) + axis * ROW;
            float min = rows[row + LOWER];
            float max = rows[row + UPPER];
            for (int at = row + 1; at < row + ROW; at++) {
                min = Math.min(min, Math.min(rows[at + LOWER], rows[at + POINTS]));
                max = Math.max(max, Math.max(rows[at + UPPER], rows[at + POINTS]));
            }
            setExtent(id, axis, min, max);
        }
    }

    private void findCell(int id) {
        int cell = index.treeletBegin(id) + PackedIndex.CELL;
        Arrays.fill(index.rows, cell, cell + 3, Float.NEGATIVE_INFINITY);
        Arrays.fill(index.rows, cell + 3, cell + 6, Float.POSITIVE_INFINITY);
        // From the root down, so that the nearest plane on each side is written last.
        for (int below = TreeLayout.level(id - 1) - 1; below >= 0; below--) {
            int ancestor = (id >>> (below + 1)) - 1;
            int axis = splits.of(ancestor);
            boolean goesLeft = (id >>> below & 1) == 0;
            index.rows[cell + axis + (goesLeft ? 3 : 0)] = (float) records.coordinate(ancestor, axis);
        }
    }

    private void setExtent(int id, int axis, float min, float max) {
        int at = index.boxBegin(id) + axis * ROW;
        index.rows[at + LOWER] = min;
        index.rows[at + UPPER] = max;
    }
}
