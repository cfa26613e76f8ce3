package dev.fluence.kdtree;

import java.util.Arrays;

/**
 * Finds the k-th smallest of some squared distances, given as the bits of doubles. It counts them into bins and goes on
 * with the one bin that holds the answer. Unlike quickselect, that takes no branch per value.
 */
final class KthSmallest {
    private static final int BIN_BITS = 5;
    private static final int BINS = 1 << BIN_BITS;
    private static final int FEW = 6;
    private static final long OCTAVE = 1L << 52;
    private static final long INFINITY = Double.doubleToRawLongBits(Double.POSITIVE_INFINITY);

    private final int[] histogram = new int[BINS];
    private long[] pool = new long[0];
    private int poolSize;

    /** The place of the answer in the pool, counted from 1. */
    private int rank;

    private boolean tiesBeyond;

    /**
     * The k-th smallest, counted from 1, of the first {@code count} distances.
     *
     * @param bound no distance is above it; infinite unless the answer is likely to be close to it
     */
    long find(long[] distances, int count, int k, long bound) {
        if (pool.length < distances.length) {
            pool = new long[distances.length];
        }
        poolSize = count;
        rank = k;
        if (k == 1) {
            tiesBeyond = true;
            return min(distances);
        }
        long[] values = distances;
        if (bound < INFINITY) {
            // The answer is seldom far below a tight bound, so the bins cover just the two octaves under it.
            narrow(values, bound - 2 * OCTAVE + 1, bound);
            values = pool;
        }
        while (poolSize > FEW) {
            long min = values[0];
            long max = min;
            for (int i = 1; i < poolSize; i++) {
                min = lesser(min, values[i]);
                max = -lesser(-max, -values[i]);
            }
            if (min == max) {
                tiesBeyond = poolSize > rank;
                return min;
            }
            narrow(values, min, max);
            values = pool;
        }
        tiesBeyond = false;
        return poolSize == 1 ? values[0] : ofFew(values);
    }

    /** How many of the k smallest equal the one just found. */
    int tiesWithin() {
        return rank;
    }

    /** False if no distance but those equals the one just found. */
    boolean mayHaveTiesBeyond() {
        return tiesBeyond;
    }

    /** Keeps the values in the answer's bin. Those below {@code low} count to the first bin. */
    private void narrow(long[] values, long low, long high) {
        int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(high - low) - BIN_BITS);
        int count = poolSize;
        Arrays.fill(histogram, 0);
        for (int i = 0; i < count; i++) {
            histogram[bin(values[i], low, shift)]++;
        }
        // From the nearer end.
        int bin = 0;
        int below = 0;
        if (2 * rank > count) {
            for (bin = BINS, below = count; below >= rank; ) {
                below -= histogram[--bin];
            }
        } else {
            while (below + histogram[bin] < rank) {
                below += histogram[bin++];
            }
        }
        long first = bin == 0 ? 0 : low + ((long) bin << shift);
        long last = Math.min(high - low, ((bin + 1L) << shift) - 1) + low;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            long value = values[i];
            pool[kept] = value;
            kept += (int) (~((value - first) | (last - value)) >>> 63);
        }
        poolSize = kept;
        rank -= below;
    }

    private static int bin(long value, long low, int shift) {
        long above = value - low;
        return (int) ((above & ~(above >> 63)) >>> shift);
    }

    /** The answer is the greatest value that has fewer than {@code rank} below it. */
    private long ofFew(long[] values) {
        long answer = -1;
        int belowAnswer = 0;
        for (int i = 0; i < poolSize; i++) {
            int below = 0;
            for (int j = 0; j < poolSize; j++) {
                below += (int) ((values[j] - values[i]) >>> 63);
            }
            if (below < rank && values[i] > answer) {
                answer = values[i];
                belowAnswer = below;
            }
        }
        rank -= belowAnswer;
        int equal = 0;
        for (int i = 0; i < poolSize; i++) {
            equal += (int) (((values[i] ^ answer) - 1) >>> 63);
        }
        tiesBeyond = equal > rank;
        return answer;
    }

    private long min(long[] values) {
        long min = values[0];
        for (int i = 1; i < poolSize; i++) {
            min = lesser(min, values[i]);
        }
        return min;
    }

    /** Math.min on longs may compile to a branch. */
    private static long lesser(long a, long b) {
        return a + ((b - a) & ((b - a) >> 63));
    }
}
