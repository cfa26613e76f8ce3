package dev.fluence.scene;

/** A read-only grid of linear values with one channel (grey) or three (RGB). Rows run from the top down. */
public final class Image {
    private static final byte[] NO_BYTES = {};

    private final int width;
    private final int height;
    private final int channels;
    private final float[] values;
    private final byte[] codes;

    private Image(int width, int height, int channels, float[] values, byte[] codes, int length) {
        Checks.require(width > 0 && height > 0, "an image needs at least one pixel");
        Checks.require(channels == 1 || channels == 3, "channels must be 1 or 3, but is " + channels);
        Checks.require(
                length == (long) width * height * channels,
                "a " + width + "x" + height + " image of " + channels + " channels cannot hold " + length + " values");
        Checks.finite(values, "values");
        this.width = width;
        this.height = height;
        this.channels = channels;
        this.values = values;
        this.codes = codes;
    }

    /** Wraps interleaved linear values. The array is not copied, and must not change afterwards. */
    public static Image ofFloats(int width, int height, int channels, float[] values) {
        return new Image(width, height, channels, values, NO_BYTES, values.length);
    }

    /**
     * Wraps interleaved 8-bit codes, in a quarter of the memory of floats. The arrays are not copied.
     *
     * @param values the linear value of each of the 256 codes
     */
    public static Image ofBytes(int width, int height, int channels, byte[] codes, float[] values) {
        Checks.require(values.length == 256, "values must have one entry for each of the 256 codes");
        return new Image(width, height, channels, values, codes, codes.length);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int channels() {
        return channels;
    }

    /** Returns the interleaved values or, if there are {@link #codes}, the value of each code. It is not a copy. */
    public float[] values() {
        return values;
    }

    /** Returns the interleaved 8-bit codes, or an empty array. It is not a copy. */
    public byte[] codes() {
        return codes;
    }

    /** Returns red, green or blue (0 to 2). A grey image gives its one value for all three. */
    public float get(int x, int y, int channel) {
        int index = channels == 1 ? y * width + x : (y * width + x) * 3 + channel;
        return values[codes.length == 0 ? index : codes[index] & 0xff];
    }
}
