package dev.fluence.geometry;

import dev.fluence.parallel.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;

/** Builds the shape of a wide hierarchy from the top down. The result does not depend on the threads. */
final class BvhBuilder {
    private static final int PARALLEL_SIZE = 8192;
    private static final double OUTSIZED = 1.0 / 256;
    // From here on ranges are halved blindly, which is sure to end within the depth that traversal allows.
    private static final int MAX_SAH_DEPTH = Bvh.MAX_DEPTH - 10;

    /** A range of the primitives: a leaf, unless it has children. Its box is one of {@link Boxes}. */
    record Group(int begin, int end, int[] box, List<Group> children) {
        int size() {
            return end - begin;
        }

        double halfArea() {
            return Boxes.halfArea(box, 0);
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
        if (fitsLeaf(group, Bvh.WIDTH)) {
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
        // A scene this small has a lane for each wall. A ray passes most such flat boxes, but never the room's own box.
        int leafSize = primitives.count() <= 2 * Bvh.WIDTH ? 2 : Bvh.WIDTH;
        int best = -1;
        double bestSize = -1;
        for (int i = 0; i < groups.size(); i++) {
            Group group = groups.get(i);
            double size = depth < MAX_SAH_DEPTH ? group.halfArea() : group.size();
            if (size > bestSize && !fitsLeaf(group, leafSize)) {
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
        int middle = group.begin;
        if (group.size() <= 2 * Bvh.WIDTH) {
            // Spheres and instances cannot share a leaf, so keep them from scattering the triangles that could.
            middle = primitives.partition(group.begin, group.end, primitives::isTriangle);
        } else if (group.size() == primitives.count() && splitter.samples()) {
            // A sample would miss the floor under a statue, which would then swell a box on every level.
            double outsized = OUTSIZED * group.halfArea();
            middle = primitives.partition(group.begin, group.end, i -> primitives.halfArea(i) > outsized);
        }
        return middle > group.begin && middle < group.end ? middle : splitter.split(group.begin, group.end);
    }

    private boolean fitsLeaf(Group group, int triangles) {
        boolean packable = group.size() <= triangles;
        for (int i = group.begin; packable && i < group.end; i++) {
            packable = primitives.isTriangle(i);
        }
        return packable || group.size() == 1;
    }

    private Group group(int begin, int end) {
        int[] box = new int[Boxes.SIZE];
        Boxes.clear(box, 0);
        for (int i = begin; i < end; i++) {
            primitives.addTo(box, 0, i);
        }
        return new Group(begin, end, box, List.of());
    }
}
