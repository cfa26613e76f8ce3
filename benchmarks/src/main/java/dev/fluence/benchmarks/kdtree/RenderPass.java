package dev.fluence.benchmarks.kdtree;

import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Points;
import dev.fluence.kdtree.Searcher;
import java.util.Arrays;
import java.util.Locale;

/** What a renderer asks of the tree in each pass: a rebuild over photons with payload, then gathers with a cut-off. */
final class RenderPass {
    private static final int PHOTON_FLOATS = 10;
    private static final int K = 16;
    private static final int ROUNDS = 10;

    private final Cloud cloud;
    private final KdTreeBuilder builder = new KdTreeBuilder().threads(1);
    private KdTree tree = builder.build(Points.of(new float[0], 3, PHOTON_FLOATS));
    private long found;

    private RenderPass(Cloud cloud) {
        this.cloud = cloud;
    }

    static void run(Cloud cloud) {
        System.out.println(cloud.name() + ", with 28 bytes of payload, on one thread; k = " + K);
        RenderPass pass = new RenderPass(cloud);
        for (int count : new int[] {20_000, 100_000, 1_000_000}) {
            System.out.printf(Locale.ROOT, "  %7d photons: rebuild %.0f ns each", count, 1e9 * pass.rebuild(count));
            double reach = pass.medianReach();
            pass.printGathers(reach / 4);
            pass.printGathers(reach);
            System.out.println();
        }
    }

    /** The least seconds for each photon. */
    private double rebuild(int count) {
        float[] photons = Cloud.randomFloats(PHOTON_FLOATS * count, 7);
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            for (int photon = 0; photon < count; photon++) {
                System.arraycopy(cloud.points(), 3 * photon, photons, PHOTON_FLOATS * photon, 3);
            }
            Points points = Points.of(photons, 3, PHOTON_FLOATS);
            best = Math.min(best, Contender.seconds(() -> tree = builder.rebuild(tree, points)));
        }
        return best / count;
    }

    /** The cut-off within which half of the pixels find k photons. */
    private double medianReach() {
        Points pixels = Points.of(cloud.image(), 3, 3);
        Searcher searcher = tree.searcher();
        double[] reaches = new double[pixels.count()];
        for (int pixel = 0; pixel < reaches.length; pixel++) {
            searcher.at(pixels, pixel).nearest(K);
            reaches[pixel] = Math.sqrt(searcher.maxDistanceSquared());
        }
        Arrays.sort(reaches);
        return reaches[reaches.length / 2];
    }

    private void printGathers(double radius) {
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            best = Math.min(best, Contender.seconds(() -> gather(radius)));
        }
        double pixels = cloud.image().length / 3.0;
        System.out.printf(Locale.ROOT, "; a gather that finds %.1f, %.0f ns", found / pixels, 1e9 * best / pixels);
    }

    private void gather(double radius) {
        float[] image = cloud.image();
        Searcher searcher = tree.searcher();
        found = 0;
        for (int i = 0; i < image.length; i += 3) {
            found += searcher.at(image[i], image[i + 1], image[i + 2]).nearest(K, radius);
        }
    }
}
