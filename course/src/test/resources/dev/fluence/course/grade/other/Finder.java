package student;

import dev.fluence.course.api.*;
import java.util.*;

/** Sorts the list anew, tests a point between its two children, and never steps to an absent child. */
public class Finder implements Searching {
    public void offer(List<Neighbour> best, Neighbour candidate, int k) {
        best.add(candidate);
        best.sort(Comparator.comparing(Neighbour::distanceSquared));
        best.subList(Math.min(k, best.size()), best.size()).clear();
    }

    public int next(PointTree tree, Vec query, int previous, int current, double radiusSquared) {
        int up = (current - 1) >> 1;
        if (current >= tree.size()) return up;
        double gap = tree.point(current).minus(query).get(tree.axis(current));
        int side = gap > 0 ? 0 : 1;
        if (previous < current) return 2 * current + 1 + side;
        if (previous == 2 * current + 2 - side || Math.abs(gap) > Math.sqrt(radiusSquared)) return up;
        return 2 * current + 2 - side;
    }

    public List<Neighbour> nearest(PointTree tree, Vec query, int k, double maxRadius) {
        LinkedList<Neighbour> best = new LinkedList<>();
        int from = -1;
        for (int at = tree.size() == 0 ? -1 : 0; at != -1; ) {
            double distance = tree.point(at).minus(query).length();
            if (from == next(tree, query, -1, at, 0) && distance <= maxRadius) {
                offer(best, new Neighbour(at, distance * distance), k);
            }
            int to = next(tree, query, from, at, best.size() < k ? maxRadius * maxRadius : best.getLast().distanceSquared());
            from = to < tree.size() ? at : to;
            at = to < tree.size() ? to : at;
        }
        return best;
    }
}
