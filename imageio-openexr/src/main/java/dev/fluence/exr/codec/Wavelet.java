package dev.fluence.exr.codec;

/** Undoes PIZ's two-dimensional Haar transform, in place. */
final class Wavelet {
    private final short[] values;
    /** Values under 2^14 were transformed in plain signed arithmetic; larger ones modulo 2^16. */
    private final boolean small;

    Wavelet(short[] values, int maxValue) {
        this.values = values;
        this.small = maxValue < 1 << 14;
    }

    /** Restores the grid whose value (x, y) is at {@code start + (y * width + x) * stride}, coarse levels first. */
    void undo(int start, int width, int height, int stride) {
        for (int step = Integer.highestOneBit(Math.min(width, height)) / 2; step > 0; step /= 2) {
            int right = step * stride;
            int down = right * width;
            int pairsAcross = width / (2 * step);
            int pairsDown = height / (2 * step);
            for (int row = 0; row < pairsDown; row++) {
                int at = start + 2 * row * down;
                for (int column = 0; column < pairsAcross; column++, at += 2 * right) {
                    undoPair(at, at + down);
                    undoPair(at + right, at + down + right);
                    undoPair(at, at + right);
                    undoPair(at + down, at + down + right);
                }
                if ((width & step) != 0) {
                    undoPair(at, at + down);
                }
            }
            if ((height & step) != 0) {
                int at = start + 2 * pairsDown * down;
                for (int column = 0; column < pairsAcross; column++, at += 2 * right) {
                    undoPair(at, at + right);
                }
            }
        }
    }

    /** Turns a mean and a difference back into two values. */
    private void undoPair(int first, int second) {
        int mean = values[first];
        int difference = small ? values[second] : values[second] & 0xffff;
        int lower = mean - (difference >> 1);
        values[first] = (short) (lower + difference - (small ? 0 : 0x8000));
        values[second] = (short) lower;
    }
}
