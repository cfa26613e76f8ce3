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
