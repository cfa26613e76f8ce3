package dev.fluence.exr.codec;

import java.util.Arrays;

/** The inverse of the orthonormal 8x8 discrete cosine transform. */
final class InverseDct {
    static final int SIDE = 8;
    static final int SIZE = SIDE * SIDE;

    /** The cosine of frequency k at position x is at {@code k * SIDE + x}. */
    private static final float[] BASIS = basis();

    private final float[] transposed = new float[SIZE];

    void apply(float[] cell) {
        transformRows(cell, transposed);
        transformRows(transposed, cell);
    }

    /** Writes each transformed row as a column, so that two calls do both directions. Most coefficients are zero. */
    private static void transformRows(float[] from, float[] to) {
        Arrays.fill(to, 0);
        for (int row = 0; row < SIDE; row++) {
            for (int k = 0; k < SIDE; k++) {
                float coefficient = from[row * SIDE + k];
                if (coefficient != 0) {
                    for (int x = 0; x < SIDE; x++) {
                        to[x * SIDE + row] += coefficient * BASIS[k * SIDE + x];
                    }
                }
            }
        }
    }

    private static float[] basis() {
        float[] basis = new float[SIZE];
        for (int k = 0; k < SIDE; k++) {
            double scale = Math.sqrt((k == 0 ? 1.0 : 2.0) / SIDE);
            for (int x = 0; x < SIDE; x++) {
                basis[k * SIDE + x] = (float) (scale * Math.cos((x + 0.5) * k * Math.PI / SIDE));
            }
        }
        return basis;
    }
}
