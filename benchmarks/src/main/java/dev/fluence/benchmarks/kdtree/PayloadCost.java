package dev.fluence.benchmarks.kdtree;

import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Points;
import java.util.Locale;

/** What a photon's payload adds to a rebuild, as a renderer makes one each pass. */
final class PayloadCost {
    private static final int PHOTON_FLOATS = 12;

    private PayloadCost() {}

    static void run(Ratios ratios) {
        System.out.println("rebuilds on one thread, uniform cube");
        for (int count : new int[] {50_000, 500_000}) {
            double bare = Double.POSITIVE_INFINITY;
            double loaded = Double.POSITIVE_INFINITY;
            for (int round = 0; round < 3; round++) {
                bare = Math.min(bare, rebuildSeconds(count, 3));
                loaded = Math.min(loaded, rebuildSeconds(count, PHOTON_FLOATS));
            }
            System.out.printf(
                    Locale.ROOT,
                    "  %7d points: %.1f ms, or %.1f ms with 36 bytes each%n",
                    count,
                    1e3 * bare,
                    1e3 * loaded);
            ratios.noteHighest("payload-build-over-bare", loaded / bare);
        }
    }

    private static double rebuildSeconds(int count, int stride) {
        KdTreeBuilder builder = new KdTreeBuilder().threads(1);
        KdTree[] tree = {builder.build(Points.of(new float[count * stride], 3, stride))};
        double best = Double.POSITIVE_INFINITY;
        for (int pass = 0; pass < 1_000_000 / count; pass++) {
            Points points = Points.of(Cloud.randomFloats(count * stride, pass), 3, stride);
            best = Math.min(best, Contender.seconds(() -> tree[0] = builder.rebuild(tree[0], points)));
        }
        return best;
    }
}
