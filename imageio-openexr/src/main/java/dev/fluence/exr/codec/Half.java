package dev.fluence.exr.codec;

/** IEEE 754 binary16: a sign, 5 bits of exponent biased by 15, and 10 bits of fraction. */
public final class Half {
    static final int SIGN = 0x8000;
    static final int INFINITY = 0x7c00;

    private static final int FLOAT_INFINITY = 0x7f80_0000;
    private static final int DROPPED_BITS = 13;
    private static final int BIAS_DIFFERENCE = (127 - 15) << 23;
    private static final int SMALLEST_NORMAL = Float.floatToRawIntBits(0x1p-14f);
    private static final int FIRST_OVERFLOW = Float.floatToRawIntBits(65520f);

    private Half() {}

    /** Widens exactly. */
    public static float toFloat(short half) {
        int magnitude = half & ~SIGN & 0xffff;
        int bits;
        if (magnitude >= INFINITY) {
            bits = FLOAT_INFINITY | magnitude << DROPPED_BITS;
        } else if (magnitude >= 0x400) {
            bits = (magnitude << DROPPED_BITS) + BIAS_DIFFERENCE;
        } else {
            bits = Float.floatToRawIntBits(magnitude * 0x1p-24f);
        }
        return Float.intBitsToFloat((half & SIGN) << 16 | bits);
    }

    /** Rounds to the nearest half, ties to even. */
    public static short fromFloat(float value) {
        int bits = Float.floatToRawIntBits(value);
        int magnitude = bits & Integer.MAX_VALUE;
        int half;
        if (magnitude > FLOAT_INFINITY) {
            half = INFINITY | Math.max(1, (magnitude >> DROPPED_BITS) & 0x3ff);
        } else if (magnitude >= FIRST_OVERFLOW) {
            half = INFINITY;
        } else if (magnitude >= SMALLEST_NORMAL) {
            int odd = (magnitude >> DROPPED_BITS) & 1;
            half = (magnitude - BIAS_DIFFERENCE + 0xfff + odd) >> DROPPED_BITS;
        } else {
            half = (int) Math.rint(Math.abs(value) * 0x1p24f);
        }
        return (short) (((bits >> 16) & SIGN) | half);
    }

    static boolean isFinite(int half) {
        return (half & INFINITY) != INFINITY;
    }
}
