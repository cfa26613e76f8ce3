package dev.fluence.benchmarks.kdtree;

/** A k-d tree library in the race. Points and queries are x, y, z, x, y, z and so on; times are in seconds. */
interface Contender {
    String name();

    /** Takes the points into whatever form the library wants. This is not timed. */
    void load(float[] points);

    /** Builds a new tree over the points, from their first order, and returns the time taken. */
    double build();

    /** Notes for each query the sum of the squared distances to its k nearest points, and returns the time taken. */
    double search(float[] queries, int k, double[] sums);

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return 1e-9 * (System.nanoTime() - start);
    }
}
