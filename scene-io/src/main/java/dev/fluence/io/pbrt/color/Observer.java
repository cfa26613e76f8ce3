package dev.fluence.io.pbrt.color;

import dev.fluence.scene.Color;
import java.util.stream.IntStream;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/** Turns spectra into colours, as the CIE 1931 standard observer sees them. */
public final class Observer {
    private static final int SHORTEST = 380;
    private static final int LONGEST = 780;
    private static final Spectrum X = NamedSpectra.get("cie-x");
    private static final Spectrum Y = NamedSpectra.get("cie-y");
    private static final Spectrum Z = NamedSpectra.get("cie-z");
    private static final double[] RESPONSE_X = everyNanometre(X);
    private static final double[] RESPONSE_Y = everyNanometre(Y);
    private static final double[] RESPONSE_Z = everyNanometre(Z);
    private static final Spectrum DAYLIGHT = NamedSpectra.get("stdillum-D65");
    private static final double FLAT_LUMINANCE = xyz(wavelength -> 1).y;
    private static final Vector3d DAYLIGHT_RGB = rgb(DAYLIGHT);

    private Observer() {}

    /** Returns the colour of a light. A spectrum that is 1 everywhere has a luminance of 1. */
    public static Color light(Spectrum spectrum) {
        return ColorSpace.inGamut(rgb(spectrum).div(FLAT_LUMINANCE));
    }

    /** Returns the colour of a light, scaled to a luminance of 1, or black if it is invisible. */
    public static Color unitLight(Spectrum spectrum) {
        double luminance = xyz(spectrum).y;
        return luminance > 0 ? ColorSpace.inGamut(rgb(spectrum).div(luminance)) : Color.BLACK;
    }

    /** Returns the colour of a surface in daylight. A spectrum that is 1 everywhere is white. */
    public static Color surface(Spectrum reflectance) {
        return ColorSpace.inGamut(rgb(wavelength -> reflectance.at(wavelength) * DAYLIGHT.at(wavelength))
                .div(DAYLIGHT_RGB));
    }

    /** Returns the mean of a spectrum, each wavelength weighed by how bright it looks. */
    public static double mean(Spectrum spectrum) {
        return xyz(spectrum).y / FLAT_LUMINANCE;
    }

    /** Returns CIE X, Y and Z. */
    static Vector3d xyz(Spectrum spectrum) {
        Vector3d sum = new Vector3d();
        for (int i = 0; i < RESPONSE_Y.length; i++) {
            double value = spectrum.at(SHORTEST + i);
            sum.add(value * RESPONSE_X[i], value * RESPONSE_Y[i], value * RESPONSE_Z[i]);
        }
        return sum;
    }

    /** Returns one of the many spectra that have a chromaticity: a blend of the observer's own three curves. */
    static Spectrum lightOfChromaticity(double x, double y) {
        Vector3d blend = new Matrix3d(xyz(X), xyz(Y), xyz(Z))
                .invert()
                .transform(ColorSpace.xyz(x, y))
                .mul(FLAT_LUMINANCE);
        return wavelength -> blend.dot(X.at(wavelength), Y.at(wavelength), Z.at(wavelength));
    }

    private static Vector3d rgb(Spectrum spectrum) {
        return ColorSpace.SRGB.fromXyz().transform(xyz(spectrum));
    }

    private static double[] everyNanometre(Spectrum spectrum) {
        return IntStream.rangeClosed(SHORTEST, LONGEST)
                .mapToDouble(spectrum::at)
                .toArray();
    }
}
