package dev.fluence.io.image;

/** How the integer codes of an image stand for linear values. Files of floats are always linear, as is alpha. */
public sealed interface Encoding {
    Encoding LINEAR = new Gamma(1);
    Encoding SRGB = new Srgb();

    /** Returns the linear value of a code that has been scaled to run from 0 to 1. */
    float toLinear(double code);

    /** A plain power law. */
    record Gamma(float exponent) implements Encoding {
        @Override
        public float toLinear(double code) {
            return (float) StrictMath.pow(code, exponent);
        }
    }

    /** The curve of IEC 61966-2-1. */
    record Srgb() implements Encoding {
        /** Returns the code, from 0 to 1, of a linear value. Values outside that range are clipped. */
        public static double fromLinear(double value) {
            if (value > 0.0031308) {
                return Math.min(1, 1.055 * Math.pow(value, 1 / 2.4) - 0.055);
            }
            return value > 0 ? 12.92 * value : 0;
        }

        @Override
        public float toLinear(double code) {
            return (float) (code <= 0.04045 ? code / 12.92 : StrictMath.pow((code + 0.055) / 1.055, 2.4));
        }
    }
}
