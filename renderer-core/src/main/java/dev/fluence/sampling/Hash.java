package dev.fluence.sampling;

/** Turns counters into random bits. */
public final class Hash {
    private Hash() {}

    /** Returns well-mixed bits: a bijection, with Wellons' "lowbias32" constants. */
    public static int mix(int value) {
        int x = (value ^ (value >>> 16)) * 0x7feb352d;
        x = (x ^ (x >>> 15)) * 0x846ca68b;
        return x ^ (x >>> 16);
    }

    /** Returns a hash of a hash and one more value. */
    public static int combine(int hash, int value) {
        return mix(hash + 0x9e3779b9 * (value + 1));
    }

    /** Returns the key of one of a seed's independent streams of numbers. */
    public static int stream(long seed, int stream) {
        return combine(combine(mix((int) seed), (int) (seed >>> 32)), stream);
    }

    /** Returns the top bits as a number in [0, 1). */
    public static float toUnit(int bits) {
        return (bits >>> 8) * 0x1p-24f;
    }
}
