package dev.fluence.io.pbrt.color;

import dev.fluence.scene.Color;

/** A metal's complex index of refraction, {@code ior + i extinction}, in each channel. */
public record Conductor(Color ior, Color extinction) {
    /** The most that a metal may reflect head-on: all the light would take an infinite extinction. */
    public static final float MAX_REFLECTANCE = 0.9999f;

    /**
     * Returns the RGB metal that has the same colour, seen head-on in daylight, as a spectral one. Reflectance is far
     * from linear in the index, so turning each spectrum to RGB by itself would leave gold and copper pale.
     */
    public static Conductor matching(Spectrum ior, Spectrum extinction) {
        Color target = Observer.surface(wavelength -> reflectance(ior.at(wavelength), extinction.at(wavelength)));
        // The index at each primary's dominant wavelength sets how the colour fades toward grazing angles.
        float[] r = solve(target.r(), ior.at(611));
        float[] g = solve(target.g(), ior.at(549));
        float[] b = solve(target.b(), ior.at(464));
        return new Conductor(new Color(r[0], g[0], b[0]), new Color(r[1], g[1], b[1]));
    }

    /** Returns the colour seen head-on, from within a medium whose index is {@code outside}. */
    public Color reflectance(float outside) {
        return new Color(
                (float) reflectance(ior.r() / outside, extinction.r() / outside),
                (float) reflectance(ior.g() / outside, extinction.g() / outside),
                (float) reflectance(ior.b() / outside, extinction.b() / outside));
    }

    /** Returns Fresnel's reflectance at normal incidence. */
    public static double reflectance(double ior, double extinction) {
        double lost = 4 * ior / ((ior + 1) * (ior + 1) + extinction * extinction);
        return 1 - lost;
    }

    /** Returns the index and extinction that reflect so much, keeping the index unless it alone reflects more. */
    private static float[] solve(double target, double preferredIor) {
        double reflectance = Math.min(target, MAX_REFLECTANCE);
        double root = Math.sqrt(reflectance);
        double highest = (1 + root) / (1 - root);
        double ior = Math.max(1 / highest, Math.min(preferredIor, highest));
        double extinctionSquared = 4 * ior / (1 - reflectance) - (ior + 1) * (ior + 1);
        return new float[] {(float) ior, (float) Math.sqrt(Math.max(extinctionSquared, 0))};
    }
}
