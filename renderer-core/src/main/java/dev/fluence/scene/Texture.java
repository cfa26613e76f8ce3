package dev.fluence.scene;

/** A colour that varies over a surface. Where one number is wanted, the red channel gives it. */
public sealed interface Texture extends TextureArithmetic {
    Texture ZERO = new Constant(Color.BLACK);
    Texture ONE = new Constant(Color.WHITE);

    /** Returns the texture that is {@code color} everywhere. */
    static Texture of(Color color) {
        return new Constant(color);
    }

    /** Returns the texture that is {@code value} everywhere, in every channel. */
    static Texture of(float value) {
        return new Constant(Color.gray(value));
    }

    /** What an image shows outside the unit square. */
    enum Wrap {
        REPEAT,
        MIRROR,
        CLAMP,
        BLACK
    }

    /** One colour everywhere. */
    record Constant(Color color) implements Texture {}

    /** An image: interpolated bilinearly if {@code smooth}, else as square texels. */
    record Bitmap(Image image, Mapping mapping, Wrap wrapU, Wrap wrapV, boolean smooth) implements Texture {}

    /** Unit squares, or unit cubes if {@code solid}. The cell that starts at the origin is even. */
    record Checkerboard(Texture even, Texture odd, Mapping mapping, boolean solid) implements Texture {}

    /** The colours of a mesh's vertices, interpolated; white where there are none. */
    record VertexColor() implements Texture {}

    /** The product, channel by channel. */
    record Product(Texture first, Texture second) implements Texture {}

    /** {@code first} where {@code amount} is 0 and {@code second} where it is 1, channel by channel. */
    record Mix(Texture first, Texture second, Texture amount) implements Texture {}

    /** Each channel raised to a power. Negative values count as zero. */
    record Power(Texture base, float exponent) implements Texture {}

    /** 1 in each channel that reaches {@code cutoff}, else 0. */
    record Threshold(Texture source, float cutoff) implements Texture {}
}
