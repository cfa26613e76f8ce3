package dev.fluence.kdtree;

import java.util.Arrays;

/** Finds the k-th smallest of some squared distances. */
final class KthSmallest {
    private double[] values = new double[256];
    private int tiesWithin;

    /** The k-th smallest, counted from 1, of the first {@code count} distances. None of them is above {@code bound}. */
    double find(double[] distances, int count, int k, double bound) {
        if (values.length < count) {
            values = new double[distances.length];
        }
        System.arraycopy(distances, 0, values, 0, count);
        Arrays.sort(values, 0, count);
        tiesWithin = 1;
        while (tiesWithin < k && values[k - 1 - tiesWithin] == values[k - 1]) {
            tiesWithin++;
        }
        return values[k - 1];
    }

    /** How many of the k smallest equal the one just found. */
    int tiesWithin() {
        return tiesWithin;
    }
}
