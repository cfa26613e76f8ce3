package dev.fluence.exr;

/**
 * Turns luminance Y and the chroma RY = (R - Y) / Y and BY = (B - Y) / Y back into RGB. The filter weights and the
 * saturation limit are those of the OpenEXR library's RGBA interface, so that the picture is the one others see.
 */
final class LumaChroma {
    /** A windowed sinc: the weights of the samples 1/2, 3/2, 5/2 ... to either side of a missing one. */
    private static final float[] WEIGHTS = {
        0.627123f, -0.186077f, 0.087929f, -0.043159f, 0.019597f, -0.007540f, 0.002128f
    };

    private LumaChroma() {}

    /** Doubles a chroma plane's width and height. */
    static float[] upsample(float[] plane, int width, int height) {
        float[] wide = new float[2 * plane.length];
        for (int y = 0; y < height; y++) {
            doubleLine(plane, y * width, wide, 2 * y * width, 1, width);
        }
        float[] full = new float[2 * wide.length];
        for (int x = 0; x < 2 * width; x++) {
            doubleLine(wide, x, full, x, 2 * width, height);
        }
        return full;
    }

    private static void doubleLine(float[] from, int fromStart, float[] to, int toStart, int stride, int count) {
        for (int i = 0; i < count; i++) {
            float between = 0;
            for (int k = 0; k < WEIGHTS.length; k++) {
                float before = from[fromStart + Math.max(i - k, 0) * stride];
                float after = from[fromStart + Math.min(i + 1 + k, count - 1) * stride];
                between += WEIGHTS[k] * (before + after);
            }
            to[toStart + 2 * i * stride] = from[fromStart + i * stride];
            to[toStart + (2 * i + 1) * stride] = between;
        }
    }

    /** Replaces each pixel's Y, RY and BY. {@code weights} are the shares of red, green and blue in luminance. */
    static void convertToRgb(RgbImage image, float[] weights) {
        float[] samples = image.samples();
        float[] saturation = new float[image.width() * image.height()];
        for (int pixel = 0, at = 0; pixel < saturation.length; pixel++, at += image.channels()) {
            float luminance = samples[at];
            float redExcess = samples[at + 1] * luminance;
            float blueExcess = samples[at + 2] * luminance;
            samples[at] = luminance + redExcess;
            samples[at + 1] = luminance - (redExcess * weights[0] + blueExcess * weights[2]) / weights[1];
            samples[at + 2] = luminance + blueExcess;
            float max = max(samples, at);
            saturation[pixel] =
                    max > 0 ? 1 - Math.min(samples[at], Math.min(samples[at + 1], samples[at + 2])) / max : 0;
        }
        limitSaturation(image, saturation, weights);
    }

    /** The filter rings at sharp edges. A pixel may go only 3/4 of the way from its neighbours' saturation to full. */
    private static void limitSaturation(RgbImage image, float[] saturation, float[] weights) {
        int width = image.width();
        for (int y = 0; y < image.height(); y++) {
            int above = Math.max(y - 1, 0) * width;
            int below = Math.min(y + 1, image.height() - 1) * width;
            for (int x = 0; x < width; x++) {
                int left = Math.max(x - 1, 0);
                int right = Math.min(x + 1, width - 1);
                float corners = saturation[above + left]
                        + saturation[above + right]
                        + saturation[below + left]
                        + saturation[below + right];
                float limit = 0.75f + 0.25f * Math.min(1, corners / 4);
                int pixel = y * width + x;
                if (saturation[pixel] > limit) {
                    desaturate(image.samples(), pixel * image.channels(), limit / saturation[pixel], weights);
                }
            }
        }
    }

    private static void desaturate(float[] samples, int at, float factor, float[] weights) {
        float max = max(samples, at);
        float luminanceBefore = 0;
        float luminanceAfter = 0;
        for (int c = 0; c < 3; c++) {
            luminanceBefore += weights[c] * samples[at + c];
            samples[at + c] = Math.max(0, max - factor * (max - samples[at + c]));
            luminanceAfter += weights[c] * samples[at + c];
        }
        for (int c = 0; c < 3 && luminanceAfter > 0; c++) {
            samples[at + c] *= luminanceBefore / luminanceAfter;
        }
    }

    private static float max(float[] samples, int at) {
        return Math.max(samples[at], Math.max(samples[at + 1], samples[at + 2]));
    }
}
