package dev.fluence.kdtree;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The points that a search has found so far, in the order of finding. They are appended without a branch, and cut back to
 * the k nearest only now and then, which is several times cheaper than keeping a heap. A cut keeps the order, and of equal
 * distances the earliest, so the outcome is the same whenever the cuts are made.
 */
final class Candidates {
    private static final int FIRST_CAPACITY = 64;

    private final KthSmallest kthSmallest = new KthSmallest();
    private int[] indices = new int[FIRST_CAPACITY];

    /** The bits of squared distances, which order as the distances do and are cheaper to compare. */
    private long[] distances = new long[FIRST_CAPACITY];

    private int count;
    private int k;
    private int cutAt;
    private boolean tight;
    private double bound;
    private @Nullable IntPredicate filter;
    private int filtered;

    /** 1 if a is below b, else 0, for numbers that are not negative. Their bits order as they do. */
    static int below(double a, double b) {
        return (int) ((Double.doubleToRawLongBits(a) - Double.doubleToRawLongBits(b)) >>> 63);
    }

    /**
     * Begins a search for the k nearest points below a squared distance.
     *
     * @param tight whether few more than k points are expected below the bound, so that early cuts would gain little
     */
    void begin(int k, double bound, boolean tight, @Nullable IntPredicate filter) {
        this.k = k;
        this.tight = tight;
        this.bound = bound;
        this.cutAt = tight ? (int) Math.min(3L * k + 16, Integer.MAX_VALUE) : k;
        this.filter = filter;
        count = 0;
        filtered = 0;
    }

    /** The squared distance that a point must be below to be of interest. */
    double bound() {
        return bound;
    }

    /** How many more points would make it time for a cut. */
    int untilCut() {
        return cutAt - count;
    }

    /** Makes room for some offers. */
    void reserve(int offers) {
        if (offers > indices.length - count) {
            int capacity = (int) Math.min(2L * count + offers, Integer.MAX_VALUE - 8);
            indices = Arrays.copyOf(indices, capacity);
            distances = Arrays.copyOf(distances, capacity);
        }
    }

    void offer(int index, double distanceSquared) {
        indices[count] = index;
        distances[count] = Double.doubleToRawLongBits(distanceSquared);
        count += below(distanceSquared, bound);
    }

    /** Called now and then: applies the filter, and cuts if it is time. */
    void settle() {
        if (filter != null) {
            applyFilter(filter);
        }
        if (count >= cutAt) {
            cut();
        }
    }

    /** Ends a search. If it found k points, the bound is then the distance of the furthest. */
    void end() {
        cutAt = k;
        settle();
    }

    private void applyFilter(IntPredicate accepts) {
        for (int i = filtered; i < count; i++) {
            if (accepts.test(indices[i])) {
                indices[filtered] = indices[i];
                distances[filtered++] = distances[i];
            }
        }
        count = filtered;
    }

    private void cut() {
        long kth = kthSmallest.find(
                distances, count, k, Double.doubleToRawLongBits(tight ? bound : Double.POSITIVE_INFINITY));
        if (kthSmallest.mayHaveTiesBeyond()) {
            keepBelow(kth, kthSmallest.tiesWithin());
        } else {
            keepBelow(kth + 1);
        }
        count = k;
        filtered = k;
        bound = Double.longBitsToDouble(kth);
        tight = false;
        cutAt = (int) Math.min(k + k / 2 + 1L, Integer.MAX_VALUE);
    }

    private void keepBelow(long limit) {
        for (int i = 0, kept = 0; i < count; i++) {
            long distance = distances[i];
            indices[kept] = indices[i];
            distances[kept] = distance;
            kept += (int) ((distance - limit) >>> 63);
        }
    }

    /** Also keeps the first few that are at the limit. */
    private void keepBelow(long limit, int ties) {
        for (int i = 0, kept = 0; kept < k; i++) {
            if (distances[i] < limit || (distances[i] == limit && ties-- > 0)) {
                indices[kept] = indices[i];
                distances[kept++] = distances[i];
            }
        }
    }

    int count() {
        return count;
    }

    int index(int i) {
        return indices[i];
    }

    double distanceSquared(int i) {
        return Double.longBitsToDouble(distances[i]);
    }

    /** Sorts by distance, then by index. A heapsort, as it needs no memory. */
    void sort() {
        for (int i = count / 2 - 1; i >= 0; i--) {
            siftDown(i, count);
        }
        for (int end = count - 1; end > 0; end--) {
            swap(0, end);
            siftDown(0, end);
        }
    }

    private void siftDown(int parent, int end) {
        while (parent < end / 2) {
            int child = 2 * parent + 1;
            if (child + 1 < end && precedes(child, child + 1)) {
                child++;
            }
            if (!precedes(parent, child)) {
                return;
            }
            swap(parent, child);
            parent = child;
        }
    }

    private boolean precedes(int a, int b) {
        return distances[a] < distances[b] || (distances[a] == distances[b] && indices[a] < indices[b]);
    }

    private void swap(int a, int b) {
        int index = indices[a];
        indices[a] = indices[b];
        indices[b] = index;
        long distance = distances[a];
        distances[a] = distances[b];
        distances[b] = distance;
    }
}
