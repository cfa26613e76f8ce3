package dev.fluence.math;

/** Small float functions. Unlike {@link Math}'s, these take no care over NaN and -0, and so cost one instruction. */
public final class Floats {
    public static final float PI = (float) Math.PI;
    public static final float INFINITY = Float.POSITIVE_INFINITY;
    public static final float BELOW_ONE = 0x1.fffffep-1f;
    /** The largest relative error of one rounding. */
    public static final float ROUNDOFF = 0x1p-24f;

    private Floats() {}

    public static float min(float a, float b) {
        return a < b ? a : b;
    }

    public static float max(float a, float b) {
        return a > b ? a : b;
    }

    public static float clamp(float value, float low, float high) {
        return min(max(value, low), high);
    }

    public static float square(float value) {
        return value * value;
    }

    /** Returns the square root, or zero where rounding has made the argument negative. */
    public static float sqrt(float value) {
        return value > 0 ? (float) Math.sqrt(value) : 0;
    }

    public static float lerp(float from, float to, float amount) {
        return from + (to - from) * amount;
    }

    /** Returns the sine of an angle given in whole turns, to within 3e-7, several times faster than Math.sin. */
    public static float sinTurns(float turns) {
        float centred = turns - (float) Math.rint(turns);
        float folded = 0.25f - Math.abs(Math.abs(centred) - 0.25f);
        float x = Math.copySign(folded, centred) * (2 * PI);
        float x2 = x * x;
        // Taylor's series, on at most a quarter turn.
        float tail = 1f / 5040 - x2 * (1f / 362880 - x2 * (1f / 39916800));
        return x * (1 - x2 * (1f / 6 - x2 * (1f / 120 - x2 * tail)));
    }

    /** Returns the cosine of an angle given in whole turns. */
    public static float cosTurns(float turns) {
        return sinTurns(0.25f - turns);
    }
}
