package dev.fluence.geometry;

import dev.fluence.math.Box;
import dev.fluence.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;

/** Builds the shape of a wide hierarchy from the top down. The result does not depend on the threads. */
final class BvhBuilder {
    private static final int PARALLEL_SIZE = 8192;
    // From here on ranges are halved blindly, which is sure to end within the depth that traversal allows.
    private static final int MAX_SAH_DEPTH = Bvh.MAX_DEPTH - 10;

    /** A range of the primitives: a leaf, unless it has children. */
    record Group(int begin, int end, Box box, List<Group> children) {
        int size() {
            return end - begin;
        }
    }

    private final Primitives primitives;
    private final SahSplitter splitter;
    private final Executor pool;

    private BvhBuilder(Primitives primitives, Executor pool) {
        this.pool = pool;
        this.primitives = primitives;
        this.splitter = new SahSplitter(primitives);
    }

    /** Reorders the primitives, and returns the root. */
    static Group build(Primitives primitives, Executor pool) {
        BvhBuilder builder = new BvhBuilder(primitives, pool);
        return builder.divideAll(List.of(builder.group(0, primitives.count())), 0)
                .get(0);
    }

    private Group divide(Group group, int depth) {
        if (isLeaf(group)) {
            return group;
        }
        List<Group> children = new ArrayList<>(List.of(group));
        for (int next = 0; next >= 0 && children.size() < Bvh.WIDTH; next = largestDivisible(children, depth)) {
            Group parent = children.get(next);
            int middle = split(parent, depth);
            children.set(next, group(parent.begin, middle));
            children.add(group(middle, parent.end));
        }
        if (group.size() < PARALLEL_SIZE) {
            children.replaceAll(child -> divide(child, depth + 1));
            return new Group(group.begin, group.end, group.box, children);
        }
        return new Group(group.begin, group.end, group.box, divideAll(children, depth + 1));
    }

    private List<Group> divideAll(List<Group> groups, int depth) {
        Group[] divided = new Group[groups.size()];
        Workers.fork(
                pool, divided.length, i -> divided[i] = new BvhBuilder(primitives, pool).divide(groups.get(i), depth));
        return List.of(divided);
    }

    private int largestDivisible(List<Group> groups, int depth) {
        int best = -1;
        double bestSize = -1;
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            double size = depth < MAX_SAH_DEPTH ? group.box.halfArea() : group.size();
            if (size > bestSize && !isLeaf(group)) {
                best = i;
                bestSize = size;
            }
        }
        return best;
    }

    private int split(Group group, int depth) {
        if (depth >= MAX_SAH_DEPTH) {
            return (group.begin + group.end) >>> 1;
        }
        // Spheres and instances cannot share a leaf, so keep them from scattering the triangles that could.
        if (group.size() <= 2 * Bvh.WIDTH) {
            int middle = primitives.partition(group.begin, group.end, primitives::isTriangle);
            if (middle > group.begin && middle < group.end) {
                return middle;
            }
        }
        return splitter.split(group.begin, group.end);
    }

    private boolean isLeaf(Group group) {
        boolean packable = group.size() <= Bvh.WIDTH;
        for (int i = group.begin; packable && i < group.end; i++) {
            packable = primitives.isTriangle(i);
        }
        return packable || group.size() == 1;
    }

    private Group group(int begin, int end) {
        Box box = new Box();
        for (int i = begin; i < end; i++) {
            primitives.addTo(box, i);
        }
        return new Group(begin, end, box, List.of());
    }
}
