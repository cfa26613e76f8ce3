package dev.fluence.course.task;

import dev.fluence.course.api.Rgb;
import dev.fluence.course.api.TreeBuilding;
import dev.fluence.course.api.TreeBuilding.Tagged;
import dev.fluence.course.api.Vec;
import dev.fluence.course.check.Expect;
import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Mistake;
import dev.fluence.course.check.Part;
import dev.fluence.course.check.Samples;
import dev.fluence.course.stage.Picture;
import dev.fluence.course.stage.Pool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The checks and the scene of {@code tree}. */
final class TreeTask {
    static final Assignment<TreeBuilding> ASSIGNMENT = new Assignment<>(
            "tree",
            "TreeBuilder.java",
            TreeBuilding.class,
            List.of(
                    new Part<>("size", 20, List.of(TreeTask::subtreeSizes)),
                    new Part<>("begin", 20, List.of(TreeTask::segmentBegins)),
                    new Part<>("sort", 10, List.of(TreeTask::sort)),
                    new Part<>("tags", 26, List.of(TreeTask::tags)),
                    new Part<>("build", 24, List.of(TreeTask::walkthrough, TreeTask::anySize))),
            TreeTask::render);

    // The example of Wald, arXiv 2211.00120.
    private static final int[] WALKTHROUGH_X = {10, 46, 68, 40, 25, 15, 44, 45, 62, 53};
    private static final int[] WALKTHROUGH_Y = {15, 63, 21, 33, 54, 43, 58, 40, 69, 67};
    private static final int[] WALKTHROUGH_TREE = {1, 5, 9, 3, 6, 2, 8, 0, 7, 4};

    private TreeTask() {}

    /** The handout's example comes first, so that the first evidence is a case that the student has on paper. */
    private static List<Integer> sizes(RandomGenerator random) {
        return List.of(10, 1, 2, 3, 7, 8, 12, random.nextInt(20, 60), random.nextInt(600, 1000));
    }

    private static void subtreeSizes(TreeBuilding work, RandomGenerator random) {
        for (int size : sizes(random)) {
            int[] sizes = Census.of(size).sizes();
            int[] full = Census.of(2 * Integer.highestOneBit(size) - 1).sizes();
            for (int node = 0; node <= 2 * size; node++) {
                int actual = work.subtreeSize(node, size);
                int expected = node < size ? sizes[node] : 0;
                if (actual != expected) {
                    throw new Finding(
                            node < size && actual >= full[node] ? Mistake.LAST_LEVEL_FULL : Mistake.WRONG_VALUE,
                            "subtreeSize(" + node + ", " + size + ") is " + actual + ", not " + expected + ".");
                }
            }
        }
    }

    private static void segmentBegins(TreeBuilding work, RandomGenerator random) {
        for (int size : sizes(random)) {
            int[] begins = Census.of(size).begins();
            int[] full = Census.of(2 * Integer.highestOneBit(size) - 1).begins();
            for (int node = 0; node < size; node++) {
                int actual = work.segmentBegin(node, size);
                if (actual != begins[node]) {
                    Mistake other = actual == full[node] ? Mistake.LAST_LEVEL_FULL : Mistake.WRONG_VALUE;
                    throw new Finding(
                            actual == begins[node] - Census.first(Census.level(node))
                                    ? Mistake.SETTLED_FORGOTTEN
                                    : other,
                            "segmentBegin(" + node + ", " + size + ") is " + actual + ", not " + begins[node] + ".");
                }
            }
        }
    }

    private static void sort(TreeBuilding work, RandomGenerator random) {
        for (int axis = 0; axis < 3; axis++) {
            Tagged[] items = new Tagged[200];
            Arrays.setAll(items, i -> new Tagged(random.nextInt(6), Samples.point(random)));
            Set<Tagged> before = Set.of(items);
            work.sort(items, axis);
            Expect.that(
                    before.equals(new HashSet<>(List.of(items))), Mistake.WRONG_VALUE, () -> "The sort lost items.");
            for (int i = 1; i < items.length; i++) {
                Expect.that(items[i - 1].tag() <= items[i].tag(), Mistake.TAGS_IGNORED, () -> "The tags do not rise.");
            }
            for (int i = 1; i < items.length; i++) {
                if (items[i - 1].tag() == items[i].tag()
                        && items[i - 1].point().get(axis) > items[i].point().get(axis)) {
                    throw new Finding(Mistake.WRONG_AXIS, "Items with one tag do not rise on axis " + axis + ".");
                }
            }
        }
    }

    private static void tags(TreeBuilding work, RandomGenerator random) {
        for (int size : sizes(random)) {
            Census census = Census.of(size);
            for (int level = 0; level < Census.level(size - 1); level++) {
                int[] tags = census.tagsBefore(level);
                Tagged[] items = new Tagged[size];
                Arrays.setAll(items, i -> new Tagged(tags[i], new Vec(i, i, i)));
                work.updateTags(items, level);
                census.expectUpdated(level, Census.tagsOf(items));
            }
        }
    }

    private static void walkthrough(TreeBuilding work, RandomGenerator random) {
        // The shift keeps the order, and defeats an answer copied from the handout.
        int shift = 100 * random.nextInt(1, 10);
        List<Vec> points = IntStream.range(0, WALKTHROUGH_X.length)
                .mapToObj(i -> new Vec(WALKTHROUGH_X[i] + shift, WALKTHROUGH_Y[i], 0))
                .toList();
        expectTree(
                work,
                points,
                2,
                Arrays.stream(WALKTHROUGH_TREE).mapToObj(points::get).toList());
    }

    private static void anySize(TreeBuilding work, RandomGenerator random) {
        expectTree(work, List.of(), 3, List.of());
        for (int size : sizes(random)) {
            for (int dimensions = 2; dimensions <= 3; dimensions++) {
                List<Vec> points = Samples.points(size, random);
                expectTree(work, points, dimensions, Census.arrange(points, dimensions));
            }
        }
    }

    private static void expectTree(TreeBuilding work, List<Vec> points, int dimensions, List<Vec> expected) {
        List<Vec> tree = work.build(new ArrayList<>(points), dimensions);
        if (tree.equals(expected)) {
            return;
        }
        Expect.near("The number of nodes", tree.size(), expected.size(), 0);
        int wrong = Arrays.mismatch(tree.toArray(), expected.toArray());
        int settled = Census.first(Math.max(0, Census.level(tree.size() - 1) - 1));
        Mistake mistake = Mistake.WRONG_VALUE;
        if (tree.equals(Census.arrange(points, 1)) || tree.equals(Census.arrange(points, 5 - dimensions))) {
            mistake = Mistake.WRONG_AXIS;
        } else if (wrong >= settled && settled > 0) {
            mistake = Mistake.NO_FINAL_SORT;
        }
        throw new Finding(
                mistake,
                "Of " + tree.size() + " points in " + dimensions + " dimensions, node " + wrong + " is "
                        + tree.get(wrong) + ", and should be " + expected.get(wrong) + ".");
    }

    private static Picture render(TreeBuilding work, RandomGenerator random) {
        List<Vec> tree = work.build(Pool.landings(20_000, random), 2);
        return Picture.of((x, y) -> shadeCell(tree, new Vec(x, y, 0)));
    }

    /** Each cell holds as many photons as the next, so a small one is a bright one. The first planes are drawn. */
    private static Rgb shadeCell(List<Vec> tree, Vec pixel) {
        int levels = 11;
        double[] low = {-0.2, -0.2};
        double[] high = {1.2, 1.2};
        int node = 0;
        for (int level = 0; level < levels; level++) {
            int axis = level % 2;
            double plane = tree.get(node).get(axis);
            if (plane < low[axis] || plane > high[axis]) {
                return new Rgb(1, 0, 1).times(Math.pow(0.6, level));
            }
            if (level < 4 && Math.abs(pixel.get(axis) - plane) < 0.5 / Picture.SIZE) {
                return new Rgb(3, 1, 0.1);
            }
            boolean left = pixel.get(axis) < plane;
            (left ? high : low)[axis] = plane;
            node = 2 * node + (left ? 1 : 2);
        }
        return Pool.shade(Pool.AREA / (1 << levels) / ((high[0] - low[0]) * (high[1] - low[1])));
    }
}
