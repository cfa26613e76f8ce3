package dev.fluence.exr;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The 3x3 matrices, row by row, that follow from a colour space's chromaticities. */
final class Primaries {
    /** From XYZ to the cone responses in which Bradford's transform adapts to a new white. */
    private static final double[] BRADFORD = {0.8951, 0.2664, -0.1614, -0.7502, 1.7135, 0.0367, 0.0389, -0.0685, 1.0296
    };

    /** Closer than this to the identity, a conversion only reflects how the file rounded Rec.709's numbers. */
    private static final double SAME_SPACE = 1e-3;

    private Primaries() {}

    /** Returns the shares of red, green and blue in luminance; Rec.709's if the chromaticities are degenerate. */
    static float[] luminanceWeights(Chromaticities space) {
        double[] toXyz = rgbToXyz(space);
        return isFinite(toXyz) && toXyz[4] != 0
                ? new float[] {(float) toXyz[3], (float) toXyz[4], (float) toXyz[5]}
                : luminanceWeights(Chromaticities.REC_709);
    }

    /** Converts in place. Degenerate chromaticities, such as the zeros that some programs write, count as Rec.709. */
    static void convertToRec709(RgbImage image, Chromaticities space) {
        double[] adapted = multiply(adaptation(space, Chromaticities.REC_709), rgbToXyz(space));
        double[] m = multiply(invert(rgbToXyz(Chromaticities.REC_709)), adapted);
        if (!isFinite(m) || IntStream.range(0, 9).allMatch(i -> Math.abs(m[i] - (i % 4 == 0 ? 1 : 0)) < SAME_SPACE)) {
            return;
        }
        float[] samples = image.samples();
        for (int at = 0; at < samples.length; at += image.channels()) {
            float red = samples[at];
            float green = samples[at + 1];
            float blue = samples[at + 2];
            for (int row = 0; row < 3; row++) {
                samples[at + row] = (float) (m[3 * row] * red + m[3 * row + 1] * green + m[3 * row + 2] * blue);
            }
        }
    }

    /** The columns are the primaries, each scaled so that together they make white. */
    private static double[] rgbToXyz(Chromaticities c) {
        double[] primaries = {c.redX(), c.greenX(), c.blueX(), c.redY(), c.greenY(), c.blueY(), 0, 0, 0};
        for (int i = 0; i < 3; i++) {
            primaries[6 + i] = 1 - primaries[i] - primaries[3 + i];
        }
        return multiply(primaries, diagonal(multiply(invert(primaries), white(c))));
    }

    private static double[] adaptation(Chromaticities from, Chromaticities to) {
        double[] gains = multiply(BRADFORD, white(to));
        double[] source = multiply(BRADFORD, white(from));
        Arrays.setAll(gains, i -> gains[i] / source[i]);
        return multiply(invert(BRADFORD), multiply(diagonal(gains), BRADFORD));
    }

    private static double[] white(Chromaticities c) {
        double y = c.whiteY();
        return new double[] {c.whiteX() / y, 1, (1 - y - c.whiteX()) / y};
    }

    private static double[] diagonal(double[] v) {
        return new double[] {v[0], 0, 0, 0, v[1], 0, 0, 0, v[2]};
    }

    /** Multiplies a matrix by a matrix or by a column vector. */
    private static double[] multiply(double[] a, double[] b) {
        int columns = b.length / 3;
        double[] product = new double[b.length];
        for (int i = 0; i < product.length; i++) {
            for (int k = 0; k < 3; k++) {
                product[i] += a[i / columns * 3 + k] * b[k * columns + i % columns];
            }
        }
        return product;
    }

    private static double[] invert(double[] m) {
        double determinant = m[0] * cofactor(m, 0, 0) + m[1] * cofactor(m, 0, 1) + m[2] * cofactor(m, 0, 2);
        double[] inverse = new double[9];
        Arrays.setAll(inverse, i -> cofactor(m, i % 3, i / 3) / determinant);
        return inverse;
    }

    private static double cofactor(double[] m, int row, int column) {
        int row1 = (row + 1) % 3 * 3;
        int row2 = (row + 2) % 3 * 3;
        int column1 = (column + 1) % 3;
        int column2 = (column + 2) % 3;
        return m[row1 + column1] * m[row2 + column2] - m[row1 + column2] * m[row2 + column1];
    }

    private static boolean isFinite(double[] m) {
        return Arrays.stream(m).allMatch(Double::isFinite);
    }
}
