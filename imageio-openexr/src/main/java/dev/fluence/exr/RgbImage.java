package dev.fluence.exr;

/**
 * Linear colour, row by row from the top. Colour is premultiplied by alpha, as everywhere in OpenEXR.
 *
 * @param channels 3 for RGB, 4 for RGBA
 * @param samples component {@code c} of a pixel is at {@code (y * width + x) * channels + c}
 */
public record RgbImage(int width, int height, int channels, float[] samples) {
    /** Tells whether each pixel has a fourth component, alpha. */
    public boolean hasAlpha() {
        return channels == 4;
    }
}
