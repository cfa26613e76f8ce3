package dev.fluence.course.solution;

import dev.fluence.course.api.TreeBuilding;
import dev.fluence.course.api.Vec;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Builds a left-balanced k-d tree by tags and sorts (Wald, arXiv 2211.00120). */
public final class TreeBuilder implements TreeBuilding {
    /** Returns the level of a node; the root's is 0. */
    private static int level(int node) {
        return 31 - Integer.numberOfLeadingZeros(node + 1);
    }

    /** Returns the number of levels in a tree. */
    private static int levels(int size) {
        return 32 - Integer.numberOfLeadingZeros(size);
    }

    /** Returns the first node of a level, which is also the number of nodes above it. */
    private static int first(int level) {
        return (1 << level) - 1;
    }

    @Override
    public int subtreeSize(int node, int size) {
        // BEGIN size: the nodes of a subtree, with no loop
        if (node >= size) {
            return 0;
        }
        int width = 1 << (levels(size) - 1 - level(node));
        int firstLowest = (node + 1) * width - 1;
        return width - 1 + Math.min(width, Math.max(0, size - firstLowest));
        // END
    }

    @Override
    public int segmentBegin(int node, int size) {
        // BEGIN begin: where the items of a subtree start, with no loop
        int settled = first(level(node));
        int toTheLeft = node - settled;
        int width = 1 << (levels(size) - 1 - level(node));
        int lowest = size - first(levels(size) - 1);
        return settled + toTheLeft * (width - 1) + Math.min(toTheLeft * width, lowest);
        // END
    }

    @Override
    public void sort(Tagged[] items, int axis) {
        // BEGIN sort: by tag, then by coordinate
        Comparator<Tagged> byTag = Comparator.comparingInt(Tagged::tag);
        Arrays.sort(items, byTag.thenComparingDouble(item -> item.point().get(axis)));
        // END
    }

    @Override
    public void updateTags(Tagged[] items, int level) {
        // BEGIN tags: send each item to the left or the right of its pivot
        for (int i = first(level); i < items.length; i++) {
            int tag = items[i].tag();
            int pivot = segmentBegin(tag, items.length) + subtreeSize(2 * tag + 1, items.length);
            if (i != pivot) {
                items[i] = new Tagged(i < pivot ? 2 * tag + 1 : 2 * tag + 2, items[i].point());
            }
        }
        // END
    }

    @Override
    public List<Vec> build(List<Vec> points, int dimensions) {
        // BEGIN build: sort and update, level by level
        Tagged[] items = points.stream().map(point -> new Tagged(0, point)).toArray(Tagged[]::new);
        for (int level = 0; level < levels(items.length) - 1; level++) {
            sort(items, level % dimensions);
            updateTags(items, level);
        }
        sort(items, 0);
        return Arrays.stream(items).map(Tagged::point).toList();
        // END
    }
}
