package dev.fluence.kdtree;

import java.util.concurrent.ThreadLocalRandom;

/**
 * Puts one record where a sort would, with lesser records before it and greater ones after. Pivots are random, so no
 * input is slow; the order is total, so chance leaves no mark on the tree. One thread may use an instance at a time.
 */
final class Selection {
    private static final int SORT_BELOW = 8;
    private static final int SAMPLE_ABOVE = 512;
    private static final int BLOCK = 64;

    private final Records records;
    private final int[] leftStrays = new int[BLOCK];
    private final int[] rightStrays = new int[BLOCK];

    Selection(Records records) {
        this.records = records;
    }

    /** Selects position {@code target} of the records in [begin, end). */
    void select(int begin, int end, int target, int dimension) {
        while (end - begin >= SORT_BELOW) {
            choosePivot(begin, end, target, dimension);
            int middle = partition(begin, begin + 1, end, dimension) - 1;
            records.swap(begin, middle);
            if (middle == target) {
                return;
            } else if (middle < target) {
                begin = middle + 1;
            } else {
                end = middle;
            }
        }
        for (int i = begin + 1; i < end; i++) {
            for (int j = i; j > begin && records.compare(j, j - 1, dimension) < 0; j--) {
                records.swap(j, j - 1);
            }
        }
    }

    /**
     * Moves a pivot to {@code begin}. As in Floyd and Rivest's SELECT, it comes from a sample and lies just on the inner
     * side of the target, so that two partitions leave few records.
     */
    void choosePivot(int begin, int end, int target, int dimension) {
        ThreadLocalRandom random = ThreadLocalRandom.current();
        int count = end - begin;
        if (count <= SAMPLE_ABOVE) {
            records.swap(begin, random.nextInt(begin, end));
            return;
        }
        int samples = 2 * (int) Math.sqrt(count);
        for (int i = begin; i < begin + samples; i++) {
            records.swap(i, random.nextInt(i, end));
        }
        double share = (double) (target - begin) / count;
        double margin = 1 + 2 * Math.sqrt(samples * share * (1 - share));
        int pivot = begin + (int) (share * samples + (share < 0.5 ? margin : -margin));
        select(begin, begin + samples, pivot, dimension);
        records.swap(begin, pivot);
    }

    /**
     * Partitions [begin, end) around a record outside it, and returns where the upper part begins. Copies of the pivot go
     * to both parts. Whole blocks are first scanned for records on the wrong side, which takes no branch that a processor
     * would mispredict (Edelkamp and Weiss, BlockQuicksort).
     */
    int partition(int pivot, int begin, int end, int dimension) {
        if (records instanceof KeyRecords keys) {
            return keys.partition(pivot, begin, end, dimension);
        }
        int onLeft = 0;
        int onRight = 0;
        while (end - begin >= 2 * BLOCK) {
            if (onLeft == 0) {
                onLeft = findStrays(begin, pivot, dimension, 1, leftStrays);
            }
            if (onRight == 0) {
                onRight = findStrays(end - BLOCK, pivot, dimension, -1, rightStrays);
            }
            while (onLeft > 0 && onRight > 0) {
                records.swap(leftStrays[--onLeft], rightStrays[--onRight]);
            }
            begin += onLeft == 0 ? BLOCK : 0;
            end -= onRight == 0 ? BLOCK : 0;
        }
        while (true) {
            while (begin < end && records.compare(begin, pivot, dimension) < 0) {
                begin++;
            }
            while (begin < end && records.compare(end - 1, pivot, dimension) > 0) {
                end--;
            }
            if (end - begin <= 1) {
                return begin;
            }
            records.swap(begin++, --end);
        }
    }

    /** Lists the records of a block that are not below the pivot (side 1), or not above it (side -1). */
    private int findStrays(int block, int pivot, int dimension, int side, int[] strays) {
        long pivotKey = records.key(pivot, dimension);
        int count = 0;
        for (int i = block; i < block + BLOCK; i++) {
            long key = records.key(i, dimension);
            // The sign of key - pivotKey, even where that overflows (Hacker's Delight, 2-12).
            long difference = key - pivotKey;
            int order = (int) ((difference ^ ((key ^ pivotKey) & (difference ^ key))) >> 63) | 1;
            if (difference == 0) {
                order = records.compareFrom(i, pivot, 0);
            }
            strays[count] = i;
            count += ~(order * side) >>> 31;
        }
        return count;
    }
}
