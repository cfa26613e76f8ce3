package dev.fluence.scene;

/** A colour in linear Rec.709 RGB: a reflectance, or an amount of light. */
public record Color(float r, float g, float b) {
    public static final Color BLACK = gray(0);
    public static final Color WHITE = gray(1);

    /** Refuses NaN and infinity. */
    public Color {
        if (!Float.isFinite(r) || !Float.isFinite(g) || !Float.isFinite(b)) {
            throw new IllegalArgumentException("a colour must be finite, but is (" + r + ", " + g + ", " + b + ")");
        }
    }

    /** Returns the colour whose three channels equal {@code value}. */
    public static Color gray(float value) {
        return new Color(value, value, value);
    }

    /** Returns this colour scaled by {@code factor}. */
    public Color times(float factor) {
        return new Color(r * factor, g * factor, b * factor);
    }

    /** Returns the product, channel by channel. */
    public Color times(Color other) {
        return new Color(r * other.r, g * other.g, b * other.b);
    }

    /** Returns the brightness that the eye sees: CIE Y. */
    public float luminance() {
        return 0.2126f * r + 0.7152f * g + 0.0722f * b;
    }

    /** Returns whether no channel is above zero. */
    public boolean isBlack() {
        return r <= 0 && g <= 0 && b <= 0;
    }
}
