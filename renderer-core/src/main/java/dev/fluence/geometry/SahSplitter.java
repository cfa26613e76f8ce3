package dev.fluence.geometry;

import dev.fluence.math.Box;
import java.util.stream.Stream;

/** Divides primitives in two by the surface area heuristic, tried at the borders of a few bins (Wald 2007). */
final class SahSplitter {
    private static final int BINS = 16;
    // A sample of this many places the plane about as well as all of them would.
    private static final int SAMPLE = 512;

    private final Primitives primitives;
    private final Box[] boxes = Stream.generate(Box::new).limit(BINS).toArray(Box[]::new);
    private final int[] counts = new int[BINS];
    private final double[] upperCosts = new double[BINS];
    private final Box centers = new Box();
    private final Box swept = new Box();

    SahSplitter(Primitives primitives) {
        this.primitives = primitives;
    }

    /** Reorders a range of two or more, and returns where its second part begins. Neither part is empty. */
    int split(int begin, int end) {
        int step = (end - begin) / SAMPLE | 1;
        centers.clear();
        for (int i = begin; i < end; i += step) {
            centers.include(primitives.center(i, 0), primitives.center(i, 1), primitives.center(i, 2));
        }
        double bestCost = Double.POSITIVE_INFINITY;
        int bestAxis = -1;
        int bestBorder = 0;
        for (int axis = 0; axis < 3; axis++) {
            fillBins(begin, end, step, axis);
            int below = 0;
            swept.clear();
            for (int border = 1; border < BINS; border++) {
                below += counts[border - 1];
                double cost = swept.include(boxes[border - 1]).halfArea() * packets(below) + upperCosts[border];
                if (below > 0 && cost < bestCost) {
                    bestCost = cost;
                    bestAxis = axis;
                    bestBorder = border;
                }
            }
        }
        return bestAxis < 0 ? (begin + end) >>> 1 : partition(begin, end, bestAxis, bestBorder);
    }

    private void fillBins(int begin, int end, int step, int axis) {
        for (int bin = 0; bin < BINS; bin++) {
            boxes[bin].clear();
            counts[bin] = 0;
        }
        float low = centers.min.get(axis);
        float scale = binsPerLength(axis);
        for (int i = begin; i < end; i += step) {
            int bin = Math.min((int) ((primitives.center(i, axis) - low) * scale), BINS - 1);
            primitives.addTo(boxes[bin], i);
            counts[bin] += step;
        }
        int above = 0;
        swept.clear();
        for (int border = BINS - 1; border > 0; border--) {
            above += counts[border];
            double cost = swept.include(boxes[border]).halfArea() * packets(above);
            upperCosts[border] = above > 0 ? cost : Double.POSITIVE_INFINITY;
        }
    }

    private int partition(int begin, int end, int axis, int border) {
        float low = centers.min.get(axis);
        float scale = binsPerLength(axis);
        return primitives.partition(begin, end, i -> (int) ((primitives.center(i, axis) - low) * scale) < border);
    }

    private float binsPerLength(int axis) {
        return BINS / (centers.max.get(axis) - centers.min.get(axis));
    }

    // A leaf costs the same however full it is, so it pays to fill them.
    private static int packets(int triangles) {
        return (triangles + Bvh.WIDTH - 1) / Bvh.WIDTH;
    }
}
