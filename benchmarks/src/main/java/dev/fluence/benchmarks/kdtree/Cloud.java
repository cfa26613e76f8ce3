package dev.fluence.benchmarks.kdtree;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Points, and the places at which to query them.
 *
 * @param image what the pixels of a square image see, row by row: a renderer's queries
 * @param scattered queries from all over the cloud, in no order
 */
record Cloud(String name, float[] points, float[] image, float[] scattered) {
    static final int IMAGE_SIDE = 320;
    static final int SCATTERED = 50_000;

    /** A uniform cube. The image is of a plane that slants through it. */
    static Cloud uniform(int count) {
        float[] image = new float[3 * IMAGE_SIDE * IMAGE_SIDE];
        for (int pixel = 0; pixel < IMAGE_SIDE * IMAGE_SIDE; pixel++) {
            int row = pixel / IMAGE_SIDE;
            float u = (pixel % IMAGE_SIDE + 0.5f) / IMAGE_SIDE;
            float v = (row + 0.5f) / IMAGE_SIDE;
            image[3 * pixel] = u;
            image[3 * pixel + 1] = v;
            image[3 * pixel + 2] = 0.2f + 0.3f * (u + v);
        }
        return new Cloud("uniform cube", randomFloats(3 * count, 1), image, randomFloats(3 * SCATTERED, 2));
    }

    static float[] randomFloats(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = random.nextFloat();
        }
        return values;
    }

    /** Every n-th band of four rows of the image: less work, of the same kind. */
    float[] imageBands(int n) {
        int band = 4 * 3 * IMAGE_SIDE;
        float[] rows = new float[image.length];
        int length = 0;
        for (int begin = n / 2 * band; begin + band <= image.length; begin += n * band, length += band) {
            System.arraycopy(image, begin, rows, length, band);
        }
        return Arrays.copyOf(rows, length);
    }
}
