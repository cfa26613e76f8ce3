package dev.fluence.geometry;

/** Divides primitives in two by the surface area heuristic, tried at the borders of a few bins (Wald 2007). */
final class SahSplitter {
    private static final int MOST_BINS = 16;
    // In a large scene, a sample of this many places the plane nearly as well as all of them would.
    private static final int SAMPLE = 128;
    private static final int LARGE_SCENE = 1 << 17;

    private final Primitives primitives;
    private final int[] boxes = new int[MOST_BINS * Boxes.SIZE];
    private final int[] counts = new int[MOST_BINS];
    private final double[] upperCosts = new double[MOST_BINS];
    private final int[] swept = new int[Boxes.SIZE];
    // For each axis, where its first bin begins, and the number of bins to a unit of length.
    private final float[] lows = new float[3];
    private final float[] scales = new float[3];
    private int bins;

    SahSplitter(Primitives primitives) {
        this.primitives = primitives;
    }

    /** Returns whether it looks only at a sample of a long range. */
    boolean samples() {
        return primitives.count() > LARGE_SCENE;
    }

    /** Reorders a range of two or more, and returns where its second part begins. Neither part is empty. */
    int split(int begin, int end) {
        int size = end - begin;
        int step = samples() ? (int) (size / (SAMPLE + Math.sqrt(size))) | 1 : 1;
        bins = samples() ? Math.min(MOST_BINS, 4 + size / 8) : MOST_BINS;
        double bestCost = Double.POSITIVE_INFINITY;
        int bestAxis = -1;
        int bestBorder = 0;
        for (int axis = 0; axis < 3; axis++) {
            placeBins(begin, end, step, axis);
            fillBins(begin, end, step, axis);
            findUpperCosts();
            int below = 0;
            Boxes.clear(swept, 0);
            for (int border = 1; border < bins; border++) {
                below += counts[border - 1];
                double cost = sweep(border - 1, below) + upperCosts[border];
                if (cost < bestCost) {
                    bestCost = cost;
                    bestAxis = axis;
                    bestBorder = border;
                }
            }
        }
        return bestAxis < 0 ? (begin + end) >>> 1 : partition(begin, end, bestAxis, bestBorder);
    }

    private void placeBins(int begin, int end, int step, int axis) {
        int low = Integer.MAX_VALUE;
        int high = Integer.MIN_VALUE;
        for (int i = begin; i < end; i += step) {
            int center = Boxes.encode(primitives.center(i, axis));
            low = Math.min(low, center);
            high = Math.max(high, center);
        }
        lows[axis] = Boxes.decode(low);
        scales[axis] = high > low ? bins / (Boxes.decode(high) - lows[axis]) : 0;
    }

    private void fillBins(int begin, int end, int step, int axis) {
        for (int bin = 0; bin < bins; bin++) {
            Boxes.clear(boxes, bin * Boxes.SIZE);
            counts[bin] = 0;
        }
        for (int i = begin; i < end; i += step) {
            int bin = Math.min(binOf(i, axis), bins - 1);
            primitives.addTo(boxes, bin * Boxes.SIZE, i);
            counts[bin] += step;
        }
    }

    private void findUpperCosts() {
        int above = 0;
        Boxes.clear(swept, 0);
        for (int border = bins - 1; border > 0; border--) {
            above += counts[border];
            upperCosts[border] = sweep(border, above);
        }
    }

    // Adds a bin to the swept box, and returns its cost. A leaf costs the same however full, so it pays to fill them.
    private double sweep(int bin, int count) {
        Boxes.include(swept, 0, boxes, bin * Boxes.SIZE);
        int packets = (count + Bvh.WIDTH - 1) / Bvh.WIDTH;
        return count > 0 ? Boxes.halfArea(swept, 0) * packets : Double.POSITIVE_INFINITY;
    }

    private int partition(int begin, int end, int axis, int border) {
        return primitives.partition(begin, end, i -> binOf(i, axis) < border);
    }

    private int binOf(int i, int axis) {
        return (int) ((primitives.center(i, axis) - lows[axis]) * scales[axis]);
    }
}
