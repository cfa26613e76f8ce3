package dev.fluence.course.task;

import dev.fluence.course.api.TreeBuilding.Tagged;
import dev.fluence.course.api.Vec;
import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Mistake;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The shape of a left-balanced tree, found by counting its nodes one by one. */
record Census(int[] sizes, int[] begins) {
    static Census of(int size) {
        int[] sizes = new int[size];
        for (int node = size - 1; node >= 0; node--) {
            sizes[node]++;
            if (node > 0) {
                sizes[(node - 1) / 2] += sizes[node];
            }
        }
        int[] begins = new int[size];
        for (int node = 0; node < size; node++) {
            begins[node] = node == first(level(node)) ? node : begins[node - 1] + sizes[node - 1];
        }
        return new Census(sizes, begins);
    }

    static int level(int node) {
        return 31 - Integer.numberOfLeadingZeros(node + 1);
    }

    static int first(int level) {
        return (1 << level) - 1;
    }

    /** Returns the tags as they stand after the sort for a level. */
    int[] tagsBefore(int level) {
        return IntStream.range(0, sizes.length)
                .map(node -> ancestor(node, level))
                .sorted()
                .toArray();
    }

    /** Expects the tags of {@link #tagsBefore} to have moved down one level. */
    void expectUpdated(int level, int[] tags) {
        int[] before = tagsBefore(level);
        // Within a segment, the left subtree comes first, then its root, then the right subtree.
        int[] expected = IntStream.range(0, sizes.length)
                .mapToObj(node -> ancestor(node, level + 1))
                .sorted(Comparator.comparingInt((Integer tag) -> ancestor(tag, level))
                        .thenComparingInt(tag -> level(tag) <= level ? 1 : tag % 2 == 1 ? 0 : 2))
                .mapToInt(tag -> tag)
                .toArray();
        int wrong = Arrays.mismatch(tags, expected);
        if (wrong < 0) {
            return;
        }
        int tag = before[wrong];
        Mistake mistake = Mistake.WRONG_VALUE;
        if (wrong < first(level)) {
            mistake = Mistake.SETTLED_FORGOTTEN;
        } else if (Arrays.equals(tags, before)) {
            mistake = Mistake.UNFINISHED;
        } else if (tags[wrong] == 2 * tag + 1 && tags[wrong] >= sizes.length) {
            mistake = Mistake.ABSENT_CHILD;
        } else if (Arrays.stream(tags).noneMatch(other -> other == tag)) {
            mistake = Mistake.PIVOT_MOVED;
        } else if (IntStream.range(first(level), first(level + 1)).allMatch(node -> isAtMedian(node, tags))) {
            mistake = Mistake.MEDIAN_PIVOT;
        }
        throw new Finding(
                mistake,
                "On level " + level + " of " + sizes.length + " items, item " + wrong + " went from tag " + tag + " to "
                        + tags[wrong] + ", and should go to " + expected[wrong] + ".");
    }

    /** Puts points in tree order by recursion, which is not how students do it. */
    static List<Vec> arrange(List<Vec> points, int dimensions) {
        Vec[] tree = new Vec[points.size()];
        of(points.size()).place(new ArrayList<>(points), 0, dimensions, tree);
        return List.of(tree);
    }

    static int[] tagsOf(Tagged[] items) {
        return Arrays.stream(items).mapToInt(Tagged::tag).toArray();
    }

    private boolean isAtMedian(int node, int[] tags) {
        return tags[begins[node] + sizes[node] / 2] == node || tags[begins[node] + (sizes[node] - 1) / 2] == node;
    }

    private void place(List<Vec> points, int node, int dimensions, Vec[] tree) {
        if (!points.isEmpty()) {
            points.sort(Comparator.comparingDouble(point -> point.get(level(node) % dimensions)));
            int left = points.size() > 1 ? sizes[2 * node + 1] : 0;
            tree[node] = points.get(left);
            place(points.subList(0, left), 2 * node + 1, dimensions, tree);
            place(points.subList(left + 1, points.size()), 2 * node + 2, dimensions, tree);
        }
    }

    private static int ancestor(int node, int level) {
        return ((node + 1) >> Math.max(0, level(node) - level)) - 1;
    }
}
