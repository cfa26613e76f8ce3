package dev.fluence.io.pbrt.color;

import java.util.Arrays;

/** A quantity that varies with the wavelength of light. */
@FunctionalInterface
public interface Spectrum {
    /** Returns the value at a wavelength in nanometres. */
    double at(double wavelength);

    /**
     * Joins samples with straight lines.
     *
     * @param wavelengths in increasing order
     * @param extended whether the first and last values hold beyond the samples; if not, the spectrum is zero there
     */
    static Spectrum through(double[] wavelengths, double[] values, boolean extended) {
        return wavelength -> {
            int found = Arrays.binarySearch(wavelengths, wavelength);
            if (found >= 0) {
                return values[found];
            }
            int above = -found - 1;
            if (above == 0 || above == values.length) {
                return extended ? values[Math.max(above - 1, 0)] : 0;
            }
            double share = (wavelength - wavelengths[above - 1]) / (wavelengths[above] - wavelengths[above - 1]);
            return values[above - 1] + share * (values[above] - values[above - 1]);
        };
    }

    /** Returns the glow of a body at a temperature, by Planck's law, scaled to peak at 1. */
    static Spectrum blackbody(double kelvin) {
        double secondRadiationConstant = 1.4387769e7; // nm K
        double peak = 2.8977721e6 / kelvin; // Wien's law
        return wavelength -> kelvin <= 0
                ? 0
                : Math.pow(peak / wavelength, 5)
                        * Math.expm1(secondRadiationConstant / (peak * kelvin))
                        / Math.expm1(secondRadiationConstant / (wavelength * kelvin));
    }
}
