package dev.fluence.benchmarks.kdtree;

import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Points;
import dev.fluence.kdtree.Searcher;

/** Our tree, with its defaults. Each build has a new builder, so it pays for its scratch memory as the rivals do. */
final class Fluence implements Contender {
    private final int threads;
    private float[] points = new float[0];
    private KdTree tree = new KdTreeBuilder().build(Points.of(points, 3, 3));

    Fluence(int threads) {
        this.threads = threads;
    }

    /** Lets the JVM compile the library, which changes to vector code only after some 200,000 queries. */
    static void warmUp() {
        Cloud cloud = Cloud.uniform(100_000);
        Fluence ours = new Fluence(1);
        ours.load(cloud.points());
        for (int round = 0; round < 15; round++) {
            ours.build();
            float[] queries = round % 2 == 0 ? cloud.scattered() : cloud.imageBands(1);
            ours.search(queries, round % 2 == 0 ? 1 : 8, new double[queries.length / 3]);
        }
    }

    @Override
    public String name() {
        return threads == 1 ? "Fluence" : "Fluence, " + threads + " threads";
    }

    @Override
    public void load(float[] points) {
        this.points = points;
    }

    @Override
    public double build() {
        Points copy = Points.of(points.clone(), 3, 3);
        return Contender.seconds(
                () -> tree = new KdTreeBuilder().threads(threads).build(copy));
    }

    @Override
    public double search(float[] queries, int k, double[] sums) {
        Searcher searcher = tree.searcher();
        return Contender.seconds(() -> {
            for (int query = 0; query < sums.length; query++) {
                sums[query] = sum(searcher.at(queries[3 * query], queries[3 * query + 1], queries[3 * query + 2]), k);
            }
        });
    }

    private static double sum(Searcher searcher, int k) {
        double sum = 0;
        for (int i = 0, found = searcher.nearest(k); i < found; i++) {
            sum += searcher.distanceSquared(i);
        }
        return sum;
    }
}
