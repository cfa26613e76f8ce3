package dev.fluence.course.task;

import dev.fluence.course.api.PointTree;
import dev.fluence.course.api.Searching;
import dev.fluence.course.api.Searching.Neighbour;
import dev.fluence.course.api.Vec;
import dev.fluence.course.check.Expect;
import dev.fluence.course.check.Finding;
import dev.fluence.course.check.Mistake;
import dev.fluence.course.check.Part;
import dev.fluence.course.check.Samples;
import dev.fluence.course.stage.LibraryTree;
import dev.fluence.course.stage.Picture;
import dev.fluence.course.stage.Pool;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks and the scene of {@code search}. */
final class SearchTask {
    static final Assignment<Searching> ASSIGNMENT = new Assignment<>(
            "search",
            "Finder.java",
            Searching.class,
            List.of(
                    new Part<>("offer", 15, List.of(SearchTask::offer)),
                    new Part<>("step", 40, List.of(SearchTask::down, SearchTask::acrossOrUp)),
                    new Part<>("nearest", 45, List.of(SearchTask::unbounded, SearchTask::bounded, SearchTask::frugal))),
            SearchTask::render);

    private static final double ANY = Double.POSITIVE_INFINITY;
    private static final Comparator<Neighbour> NEAREST_FIRST = Comparator.comparingDouble(Neighbour::distanceSquared);

    private SearchTask() {}

    private static void offer(Searching work, RandomGenerator random) {
        int k = random.nextInt(3, 8);
        List<Neighbour> best = new ArrayList<>();
        List<Neighbour> all = new ArrayList<>();
        for (int node = 0; node < 50; node++) {
            all.add(new Neighbour(node, random.nextDouble()));
            work.offer(best, all.get(node), k);
            List<Neighbour> expected =
                    all.stream().sorted(NEAREST_FIRST).limit(k).toList();
            Expect.that(
                    best.equals(expected),
                    node >= k && best.size() == k ? Mistake.WRONG_ONE_DROPPED : Mistake.WRONG_VALUE,
                    () -> "The list holds the nodes " + nodes(best) + ", and should hold " + nodes(expected) + ".");
        }
    }

    /** A query at 0.1 from a node's plane, on the side of the child {@code near}. */
    private record Case(PointTree tree, int node, int near, int far, Vec query) {
        static List<Case> draw(RandomGenerator random) {
            PointTree tree = new LibraryTree(Samples.points(random.nextInt(20, 40), random));
            List<Case> cases = new ArrayList<>();
            for (int node = 0; node < tree.size(); node++) {
                int axis = tree.axis(node);
                Vec shift = new Vec(axis == 0 ? 0.1 : -0.7, axis == 1 ? 0.1 : -0.7, axis == 2 ? 0.1 : -0.7);
                cases.add(new Case(
                        tree, node, 2 * node + 1, 2 * node + 2, tree.point(node).minus(shift)));
                cases.add(new Case(
                        tree, node, 2 * node + 2, 2 * node + 1, tree.point(node).plus(shift)));
            }
            return cases;
        }

        int parent() {
            return Math.floorDiv(node - 1, 2);
        }

        void expect(Searching work, int previous, double radius, int expected, int suspect, Mistake mistake) {
            int actual = work.next(tree, query, previous, node, radius * radius);
            Expect.that(
                    actual == expected,
                    actual == suspect ? mistake : Mistake.WRONG_VALUE,
                    () -> "From " + previous + " to " + node + ", with the near child " + near
                            + ", the plane at 0.1 and" + " the radius " + radius + ", the walk went to " + actual
                            + " and not " + expected + ".");
        }
    }

    private static void down(Searching work, RandomGenerator random) {
        for (Case at : Case.draw(random)) {
            at.expect(work, at.parent(), 1, at.near(), at.far(), Mistake.FAR_CHILD_FIRST);
            if (at.near() >= at.tree().size()) {
                int back = work.next(at.tree(), at.query(), at.node(), at.near(), 1);
                Expect.near("The node after the absent " + at.near(), back, at.node(), 0);
            }
        }
    }

    private static void acrossOrUp(Searching work, RandomGenerator random) {
        for (Case at : Case.draw(random)) {
            at.expect(work, at.near(), 2, at.far(), at.parent(), Mistake.FAR_CHILD_SKIPPED);
            at.expect(work, at.near(), 0.11, at.far(), at.parent(), Mistake.NOT_SQUARED);
            at.expect(work, at.near(), 0.09, at.parent(), at.far(), Mistake.NO_PRUNING);
            at.expect(work, at.far(), 2, at.parent(), at.far(), Mistake.VISITED_TWICE);
        }
    }

    private static void unbounded(Searching work, RandomGenerator random) {
        for (int size : List.of(0, 1, 2, 6, random.nextInt(300, 500))) {
            PointTree tree = new LibraryTree(Samples.points(size, random));
            for (int i = 0; i < 30; i++) {
                expectExact(work, tree, Samples.point(random), random.nextInt(1, 12), ANY);
            }
        }
    }

    private static void bounded(Searching work, RandomGenerator random) {
        PointTree tree = new LibraryTree(Samples.points(random.nextInt(300, 500), random));
        for (int i = 0; i < 60; i++) {
            expectExact(work, tree, Samples.point(random), 10, random.nextDouble(0.05, 0.25));
        }
    }

    private static void frugal(Searching work, RandomGenerator random) {
        Watched tree = new Watched(new LibraryTree(Samples.points(4000, random)));
        int queries = 10;
        int visited = 0;
        for (int i = 0; i < queries; i++) {
            Vec query = Samples.point(random);
            tree.visited.clear();
            work.nearest(tree, query, 4, ANY);
            visited += tree.visited.size();
            expectExact(work, tree.tree, query, 4, ANY);
        }
        int mean = visited / queries;
        Expect.that(mean < 400, Mistake.NO_PRUNING, () -> "A search for 4 of 4000 points looked at " + mean + ".");
        int spread = tree.depths.getMax() - tree.depths.getMin();
        Expect.that(spread < 8, Mistake.RECURSION, () -> "The call stack grew by " + spread + " frames.");
    }

    private static void expectExact(Searching work, PointTree tree, Vec query, int k, double radius) {
        List<Neighbour> expected = IntStream.range(0, tree.size())
                .mapToObj(node -> new Neighbour(node, tree.point(node).distanceSquared(query)))
                .filter(neighbour -> neighbour.distanceSquared() <= radius * radius)
                .sorted(NEAREST_FIRST)
                .limit(k)
                .toList();
        List<Neighbour> found = work.nearest(tree, query, k, radius);
        if (!nodes(found).equals(nodes(expected))) {
            Mistake mistake = Mistake.WRONG_VALUE;
            if (Set.copyOf(nodes(found)).size() < found.size()) {
                mistake = Mistake.VISITED_TWICE;
            } else if (found.size() > expected.size() && found.stream().allMatch(n -> n.distanceSquared() <= radius)) {
                mistake = Mistake.NOT_SQUARED;
            } else if (tree.size() == 1 && found.isEmpty()) {
                mistake = Mistake.ROOT_SKIPPED;
            } else {
                Watched watched = new Watched(tree);
                work.nearest(watched, query, k, radius);
                if (!watched.visited.isEmpty() && !watched.visited.containsAll(nodes(expected))) {
                    mistake = Mistake.FAR_CHILD_SKIPPED;
                }
            }
            throw new Finding(
                    mistake,
                    "In a tree of " + tree.size() + " points, with k = " + k + " and maxRadius = " + radius
                            + ", the search found the nodes " + nodes(found) + ", and should find " + nodes(expected)
                            + ".");
        }
        for (int i = 0; i < found.size(); i++) {
            double squared = expected.get(i).distanceSquared();
            Expect.Suspect root = new Expect.Suspect(Mistake.NOT_SQUARED, 1 / Math.sqrt(squared));
            Expect.near("A squared distance", found.get(i).distanceSquared(), squared, Expect.ROUNDING, root);
        }
    }

    private static List<Integer> nodes(List<Neighbour> neighbours) {
        return neighbours.stream().map(Neighbour::node).toList();
    }

    /** Notes which nodes are read, and how deep the call stack is at the first reading of each. */
    private static final class Watched implements PointTree {
        final PointTree tree;
        final Set<Integer> visited = new HashSet<>();
        final IntSummaryStatistics depths = new IntSummaryStatistics();

        Watched(PointTree tree) {
            this.tree = tree;
        }

        @Override
        public int size() {
            return tree.size();
        }

        @Override
        public Vec point(int node) {
            if (visited.add(node) && depths.getCount() < 100) {
                depths.accept(StackWalker.getInstance().walk(Stream::count).intValue());
            }
            return tree.point(node);
        }

        @Override
        public int axis(int node) {
            return tree.axis(node);
        }
    }

    private static Picture render(Searching work, RandomGenerator random) {
        int photons = 40_000;
        int k = 16;
        PointTree tree = new LibraryTree(Pool.landings(photons, random));
        return Picture.of((x, y) -> {
            List<Neighbour> found = work.nearest(tree, new Vec(x, y, 0), k, ANY);
            double disc = Math.PI * found.get(found.size() - 1).distanceSquared();
            return Pool.shade((found.size() - 1) / disc * Pool.AREA / photons);
        });
    }
}
