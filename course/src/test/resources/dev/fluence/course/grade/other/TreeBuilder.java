package student;

import dev.fluence.course.api.*;
import java.util.*;

/** Counts with loops, sorts twice, scans for segments, and ends by scattering in place of a sort. */
public class TreeBuilder implements TreeBuilding {
    public int subtreeSize(int node, int size) {
        int count = 0;
        for (int low = node, high = node; low < size; low = 2 * low + 1, high = 2 * high + 2) {
            count += Math.min(high, size - 1) - low + 1;
        }
        return count;
    }

    public int segmentBegin(int node, int size) {
        int first = Integer.highestOneBit(node + 1) - 1;
        int begin = first;
        for (int other = first; other < node; other++) begin += subtreeSize(other, size);
        return begin;
    }

    public void sort(Tagged[] items, int axis) {
        Arrays.sort(items, (a, b) -> Double.compare(a.point().get(axis), b.point().get(axis)));
        Arrays.sort(items, (a, b) -> a.tag() - b.tag());
    }

    public void updateTags(Tagged[] items, int level) {
        for (int i = (1 << level) - 1; i < items.length; ) {
            int tag = items[i].tag();
            for (int child = 2 * tag + 1; child <= 2 * tag + 2; child++) {
                for (int n = subtreeSize(child, items.length); n > 0; n--, i++) items[i] = new Tagged(child, items[i].point());
                if (child % 2 == 1) i++;
            }
        }
    }

    public List<Vec> build(List<Vec> points, int dimensions) {
        Tagged[] items = new Tagged[points.size()];
        Arrays.setAll(items, i -> new Tagged(0, points.get(i)));
        for (int level = 0; 1 << level <= items.length; level++) {
            sort(items, level % dimensions);
            updateTags(items, level);
        }
        for (Tagged item : items) points.set(item.tag(), item.point());
        return points;
    }
}
