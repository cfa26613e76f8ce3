package dev.fluence.io.pbrt.color;

import dev.fluence.scene.Color;
import java.util.Locale;
import org.joml.Matrix3d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** An RGB colour space, given by the chromaticities of its red, green, blue and white. */
public final class ColorSpace {
    public static final ColorSpace SRGB = new ColorSpace(0.64, 0.33, 0.3, 0.6, 0.15, 0.06, 0.3127, 0.329);

    private final Vector3d white;
    private final Matrix3d toXyz;

    private ColorSpace(double... xy) {
        white = xyz(xy[6], xy[7]);
        toXyz = new Matrix3d(xyz(xy[0], xy[1]), xyz(xy[2], xy[3]), xyz(xy[4], xy[5]));
        toXyz.scale(new Matrix3d(toXyz).invert().transform(new Vector3d(white)));
    }

    /** Returns the space that pbrt knows by this name, or null. */
    public static @Nullable ColorSpace named(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "srgb" -> SRGB;
            case "dci-p3" -> new ColorSpace(0.68, 0.32, 0.265, 0.69, 0.15, 0.06, 0.3127, 0.329);
            case "rec2020" -> new ColorSpace(0.708, 0.292, 0.17, 0.797, 0.131, 0.046, 0.3127, 0.329);
            case "aces2065-1" -> new ColorSpace(0.7347, 0.2653, 0, 1, 0.0001, -0.077, 0.32168, 0.33767);
            default -> null;
        };
    }

    /** Returns a colour of this space in Rec.709. White stays white, and no channel goes below zero. */
    public Color toRec709(float r, float g, float b) {
        Vector3d color = new Vector3d(r, g, b);
        if (!equals(SRGB)) {
            color.mul(toXyz).mul(SRGB.adaptingFrom(white)).mul(SRGB.fromXyz());
        }
        return inGamut(color);
    }

    /** Returns a CIE XYZ colour in Rec.709. No channel goes below zero. */
    public static Color xyzToRec709(float x, float y, float z) {
        return inGamut(SRGB.fromXyz().transform(new Vector3d(x, y, z)));
    }

    /** Returns the Rec.709 transform that makes a light of this colour temperature look white. */
    public static Matrix3d whiteBalance(double kelvin) {
        return SRGB.fromXyz().mul(SRGB.adaptingFrom(whiteAt(kelvin))).mul(SRGB.toXyz);
    }

    Matrix3d fromXyz() {
        return new Matrix3d(toXyz).invert();
    }

    static Vector3d xyz(double x, double y) {
        return new Vector3d(x / y, 1, (1 - x - y) / y);
    }

    static Color inGamut(Vector3d rgb) {
        return new Color((float) Math.max(rgb.x, 0), (float) Math.max(rgb.y, 0), (float) Math.max(rgb.z, 0));
    }

    /** Bradford's chromatic adaptation, from XYZ under another white to XYZ under ours. */
    private Matrix3d adaptingFrom(Vector3d otherWhite) {
        Matrix3d toCones = new Matrix3d(0.8951, -0.7502, 0.0389, 0.2664, 1.7135, -0.0685, -0.1614, 0.0367, 1.0296);
        Vector3d gains = new Vector3d(white).mul(toCones).div(new Vector3d(otherWhite).mul(toCones));
        return new Matrix3d(toCones).invert().scale(gains).mul(toCones);
    }

    /** The CIE daylight locus, and a black body below 4000 K, where that ends. */
    private static Vector3d whiteAt(double nominalKelvin) {
        double kelvin = nominalKelvin * 1.4388 / 1.4380; // the D series predates today's radiation constant
        if (kelvin < 4000) {
            Vector3d glow = Observer.xyz(Spectrum.blackbody(kelvin));
            return glow.div(glow.y);
        }
        double t = 1000 / kelvin;
        double x = kelvin <= 7000
                ? 0.244063 + t * (0.09911 + t * (2.9678 - t * 4.607))
                : 0.23704 + t * (0.24748 + t * (1.9018 - t * 2.0064));
        return xyz(x, -0.275 + x * (2.87 - 3 * x));
    }
}
