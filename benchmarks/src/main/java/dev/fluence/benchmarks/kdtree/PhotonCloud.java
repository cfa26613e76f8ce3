package dev.fluence.benchmarks.kdtree;

import java.util.SplittableRandom;

/** Synthetic photons: on the walls of a box, with a fifth of them in a caustic on its floor. */
final class PhotonCloud {
    private PhotonCloud() {}

    static Cloud trace(int count) {
        float[] image = Cloud.uniform(0).image();
        for (int i = 2; i < image.length; i += 3) {
            image[i] = 0;
        }
        return new Cloud("synthetic photons", photons(count, 1), image, photons(Cloud.SCATTERED, 2));
    }

    private static float[] photons(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        float[] points = Cloud.randomFloats(3 * count, seed + 10);
        for (int i = 0; i < points.length; i += 3) {
            if (random.nextInt(5) == 0) {
                points[i] = (float) random.nextGaussian(0.6, 0.02);
                points[i + 1] = (float) random.nextGaussian(0.4, 0.02);
                points[i + 2] = 0;
            } else {
                points[i + random.nextInt(3)] = random.nextInt(2);
            }
        }
        return points;
    }
}
