package dev.fluence.kdtree;

/** Reuse of arrays from one build to the next. Their contents are not kept. */
final class Capacity {
    private static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

    private Capacity() {}

    /** A first array is just long enough. One that proved too short gets room to spare, as counts tend to waver. */
    static int grown(int length, int needed) {
        return length == 0 ? needed : (int) Math.max(needed, Math.min(needed + needed / 8L, MAX_LENGTH));
    }

    static byte[] atLeast(byte[] array, int needed) {
        return array.length >= needed ? array : new byte[grown(array.length, needed)];
    }

    static int[] atLeast(int[] array, int needed) {
        return array.length >= needed ? array : new int[grown(array.length, needed)];
    }

    static long[] atLeast(long[] array, int needed) {
        return array.length >= needed ? array : new long[grown(array.length, needed)];
    }

    static float[] atLeast(float[] array, int needed) {
        return array.length >= needed ? array : new float[grown(array.length, needed)];
    }
}
