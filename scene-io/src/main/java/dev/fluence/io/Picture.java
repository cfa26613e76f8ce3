package dev.fluence.io;

/**
 * An image in linear Rec.709. The array is shared, not copied.
 *
 * @param rgb red, green and blue for each pixel, in rows from the top
 */
public record Picture(int width, int height, float[] rgb) {
    /** Checks that the array fits the size. */
    public Picture {
        if (width <= 0 || height <= 0 || rgb.length != 3L * width * height) {
            throw new IllegalArgumentException(
                    "a " + width + "x" + height + " picture cannot hold " + rgb.length + " values");
        }
    }
}
