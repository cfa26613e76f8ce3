package dev.fluence.cli;

import dev.fluence.io.Picture;

/**
 * How far an image is from a reference of the same size, over all channels of the pixels that are finite in both.
 *
 * @param relativeMse the mean of (image - reference)^2 / (reference^2 + 0.01)
 * @param worstPixel where the largest error is, counted along rows from the top
 * @param skippedPixels how many hold NaN or infinity in either image
 */
record Difference(
        double imageMean,
        double referenceMean,
        double meanAbsolute,
        double rootMeanSquare,
        double relativeMse,
        double largest,
        int worstPixel,
        int skippedPixels) {
    /** Keeps the relative error of a black pixel finite. */
    private static final double DARK = 0.1;

    /** The relative error that the false colours show at full strength. */
    private static final double FULL_SCALE = 0.5;

    static Difference between(Picture image, Picture reference) {
        double imageSum = 0;
        double referenceSum = 0;
        double absolute = 0;
        double squared = 0;
        double relative = 0;
        double largest = 0;
        int worstPixel = 0;
        int skipped = 0;
        int pixels = image.width() * image.height();
        for (int pixel = 0; pixel < pixels; pixel++) {
            if (!isFinite(image, pixel) || !isFinite(reference, pixel)) {
                skipped++;
                continue;
            }
            for (int i = 3 * pixel; i < 3 * pixel + 3; i++) {
                double truth = reference.rgb()[i];
                double error = Math.abs(image.rgb()[i] - truth);
                imageSum += image.rgb()[i];
                referenceSum += truth;
                absolute += error;
                squared += error * error;
                relative += error * error / (truth * truth + DARK * DARK);
                if (error > largest) {
                    largest = error;
                    worstPixel = pixel;
                }
            }
        }
        double n = 3.0 * (pixels - skipped);
        return new Difference(
                imageSum / n,
                referenceSum / n,
                absolute / n,
                Math.sqrt(squared / n),
                relative / n,
                largest,
                worstPixel,
                skipped);
    }

    /** Returns black where the luminances agree, orange where the image is brighter, blue where it is darker. */
    static Picture falseColor(Picture image, Picture reference) {
        float[] rgb = new float[image.rgb().length];
        for (int pixel = 0; pixel < rgb.length / 3; pixel++) {
            double truth = luminance(reference, pixel);
            double error = (luminance(image, pixel) - truth) / Math.hypot(truth, DARK);
            // Squared, so that strength as seen on a display follows the error.
            float strength = (float) Math.pow(Math.min(1, Math.abs(error) / FULL_SCALE), 2);
            boolean finite = Double.isFinite(error);
            rgb[3 * pixel] = !finite ? 1 : error > 0 ? strength : 0;
            rgb[3 * pixel + 1] = !finite ? 1 : 0.25f * strength;
            rgb[3 * pixel + 2] = !finite ? 1 : error < 0 ? strength : 0;
        }
        return new Picture(image.width(), image.height(), rgb);
    }

    private static boolean isFinite(Picture picture, int pixel) {
        return Double.isFinite(luminance(picture, pixel));
    }

    private static double luminance(Picture picture, int pixel) {
        float[] rgb = picture.rgb();
        return 0.2126 * rgb[3 * pixel] + 0.7152 * rgb[3 * pixel + 1] + 0.0722 * rgb[3 * pixel + 2];
    }
}
