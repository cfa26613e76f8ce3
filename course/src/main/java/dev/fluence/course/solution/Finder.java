package dev.fluence.course.solution;

import dev.fluence.course.api.PointTree;
import dev.fluence.course.api.Searching;
import dev.fluence.course.api.Vec;
import java.util.ArrayList;
import java.util.List;

/** Finds nearest neighbours without a stack (Wald, arXiv 2210.12859). */
public final class Finder implements Searching {
    @Override
    public void offer(List<Neighbour> best, Neighbour candidate, int k) {
        // BEGIN offer: insert in order, and drop the furthest if there are too many
        int place = best.size();
        while (place > 0 && best.get(place - 1).distanceSquared() > candidate.distanceSquared()) {
            place--;
        }
        best.add(place, candidate);
        if (best.size() > k) {
            best.remove(k);
        }
        // END
    }

    @Override
    public int next(PointTree tree, Vec query, int previous, int current, double radiusSquared) {
        // BEGIN step: the near child, the far child or the parent
        int parent = (current + 1) / 2 - 1;
        if (current >= tree.size()) {
            return parent;
        }
        int axis = tree.axis(current);
        double offset = query.get(axis) - tree.point(current).get(axis);
        int near = 2 * current + (offset < 0 ? 1 : 2);
        int far = 2 * current + (offset < 0 ? 2 : 1);
        if (previous == parent) {
            return near;
        }
        return previous == near && offset * offset <= radiusSquared ? far : parent;
        // END
    }

    @Override
    public List<Neighbour> nearest(PointTree tree, Vec query, int k, double maxRadius) {
        // BEGIN nearest: walk the tree with a radius that shrinks
        List<Neighbour> best = new ArrayList<>();
        double radiusSquared = maxRadius * maxRadius;
        int previous = -1;
        int current = 0;
        while (current >= 0) {
            if (previous < current && current < tree.size()) {
                double distanceSquared = tree.point(current).distanceSquared(query);
                if (distanceSquared <= radiusSquared) {
                    offer(best, new Neighbour(current, distanceSquared), k);
                }
                if (best.size() == k) {
                    radiusSquared = best.get(k - 1).distanceSquared();
                }
            }
            int next = next(tree, query, previous, current, radiusSquared);
            previous = current;
            current = next;
        }
        return best;
        // END
    }
}
