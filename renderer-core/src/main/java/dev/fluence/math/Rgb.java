package dev.fluence.math;

import dev.fluence.scene.Color;

/** A colour that changes in place, so that tracing allocates nothing. */
public final class Rgb {
    public float r;
    public float g;
    public float b;

    public Rgb set(float red, float green, float blue) {
        r = red;
        g = green;
        b = blue;
        return this;
    }

    public Rgb set(float gray) {
        return set(gray, gray, gray);
    }

    public Rgb set(Rgb other) {
        return set(other.r, other.g, other.b);
    }

    public Rgb set(Color color) {
        return set(color.r(), color.g(), color.b());
    }

    public Rgb add(Rgb other) {
        return set(r + other.r, g + other.g, b + other.b);
    }

    public Rgb addScaled(Rgb other, float scale) {
        return set(r + other.r * scale, g + other.g * scale, b + other.b * scale);
    }

    public Rgb mul(float scale) {
        return set(r * scale, g * scale, b * scale);
    }

    public Rgb mul(Rgb other) {
        return set(r * other.r, g * other.g, b * other.b);
    }

    public Rgb clampNegative() {
        return set(Floats.max(r, 0), Floats.max(g, 0), Floats.max(b, 0));
    }

    public float max() {
        return Floats.max(r, Floats.max(g, b));
    }

    public float mean() {
        return (r + g + b) * (1f / 3);
    }

    public boolean isBlack() {
        return !(r + g + b > 0);
    }

    /** Adds this colour, scaled, to one pixel of an interleaved image. */
    public void addTo(float[] pixels, int pixel, float scale) {
        pixels[3 * pixel] += r * scale;
        pixels[3 * pixel + 1] += g * scale;
        pixels[3 * pixel + 2] += b * scale;
    }
}
