package dev.fluence.kdtree;

import java.util.Arrays;

/**
 * Radix sorts a run of records along each axis, in the order of the package's contract, without moving them. An entry is
 * a 32-bit key above a 32-bit number that says whose key it is.
 */
final class AxisSort {
    private static final int DIGIT_BITS = 11;
    private static final int INSERTION_BELOW = 32;

    private final int[] offsets = new int[1 << DIGIT_BITS];
    private long[] entries = new long[0];
    private long[] spare = new long[0];

    /** Lists the records in [begin, begin + count) by all their columns, which is their order along axis 0. */
    void sortByColumns(Records records, int begin, int count, int[] sorted) {
        entries = Capacity.atLeast(entries, count);
        spare = Capacity.atLeast(spare, count);
        for (int i = 0; i < count; i++) {
            entries[i] = (long) begin + i;
        }
        sortRun(records, 0, count, 0);
        for (int i = 0; i < count; i++) {
            sorted[i] = (int) entries[i];
        }
    }

    /** Sorts the positions of that list by another coordinate. The sort is stable, and so ties fall as they must. */
    void sortByAxis(Records records, int[] byColumns, int count, int axis) {
        for (int i = 0; i < count; i++) {
            entries[i] = records.key(byColumns[i], axis) << 32 | i;
        }
        radixSort(0, count);
    }

    /** The position that {@link #sortByAxis} put at a rank. */
    int position(int rank) {
        return (int) entries[rank];
    }

    /** The key that {@link #sortByAxis} put at a rank. */
    int key(int rank) {
        return (int) (entries[rank] >> 32);
    }

    /** Sorts entries whose records agree in all columns before {@code column}. */
    private void sortRun(Records records, int begin, int end, int column) {
        if (end - begin < INSERTION_BELOW) {
            insertionSort(records, begin, end, column);
            return;
        }
        for (; column < records.columns; column++) {
            for (int i = begin; i < end; i++) {
                entries[i] = records.key(position(i), column) << 32 | position(i);
            }
            if (radixSort(begin, end)) {
                sortTies(records, begin, end, column + 1);
                return;
            }
        }
    }

    private void sortTies(Records records, int begin, int end, int nextColumn) {
        for (int stop; begin < end; begin = stop) {
            stop = begin + 1;
            while (stop < end && key(stop) == key(begin)) {
                stop++;
            }
            if (stop - begin > 1) {
                sortRun(records, begin, stop, nextColumn);
            }
        }
    }

    private void insertionSort(Records records, int begin, int end, int column) {
        for (int i = begin + 1; i < end; i++) {
            long entry = entries[i];
            int j = i;
            for (; j > begin && records.compareFrom((int) entry, position(j - 1), column) < 0; j--) {
                entries[j] = entries[j - 1];
            }
            entries[j] = entry;
        }
    }

    /** Sorts by key, least digit first, and only on the bits in which the keys differ. False if they are all equal. */
    private boolean radixSort(int begin, int end) {
        int min = Integer.MAX_VALUE;
        int max = Integer.MIN_VALUE;
        for (int i = begin; i < end; i++) {
            min = Math.min(min, key(i));
            max = Math.max(max, key(i));
        }
        if (min >= max) {
            return false;
        }
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(max - min);
        int widest = Math.min(DIGIT_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(end - begin));
        int passes = (bits + widest - 1) / widest;
        int digitBits = (bits + passes - 1) / passes;
        for (int pass = 0; pass < passes; pass++) {
            boolean even = pass % 2 == 0;
            scatter(even ? entries : spare, even ? spare : entries, begin, end, min, pass * digitBits, digitBits);
        }
        if (passes % 2 == 1) {
            System.arraycopy(spare, begin, entries, begin, end - begin);
        }
        return true;
    }

    private void scatter(long[] from, long[] to, int begin, int end, int min, int shift, int digitBits) {
        int[] offsets = this.offsets;
        int mask = (1 << digitBits) - 1;
        Arrays.fill(offsets, 0, mask + 1, 0);
        for (int i = begin; i < end; i++) {
            offsets[((int) (from[i] >> 32) - min) >>> shift & mask]++;
        }
        for (int digit = 0, next = begin; digit <= mask; digit++) {
            int count = offsets[digit];
            offsets[digit] = next;
            next += count;
        }
        for (int i = begin; i < end; i++) {
            long entry = from[i];
            to[offsets[((int) (entry >> 32) - min) >>> shift & mask]++] = entry;
        }
    }
}
