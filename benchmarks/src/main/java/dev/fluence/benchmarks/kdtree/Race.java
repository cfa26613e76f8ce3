package dev.fluence.benchmarks.kdtree;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;

/**
 * Times some libraries on the same work, and prints a line for it. They take turns, and each keeps its best time.
 *
 * @param patience for how many seconds new rounds are begun, after the second
 */
record Race(List<Contender> contenders, double patience) {
    /** nanoflann rounds each distance to a float. */
    private static final double TOLERANCE = 1e-5;

    /** The seconds that each contender takes to build over some points. */
    double[] build(String label, float[] points) {
        contenders.forEach(contender -> contender.load(points));
        double[] seconds = best(i -> contenders.get(i).build());
        print(label, seconds, 1e3, "ms");
        return seconds;
    }

    /** The seconds that each contender takes for a query of the points last built over. Their answers must agree. */
    double[] search(String label, float[] queries, int k) {
        int count = queries.length / 3;
        double[][] sums = new double[contenders.size()][count];
        double[] seconds = best(i -> contenders.get(i).search(queries, k, sums[i]) / count);
        for (int i = 1; i < contenders.size(); i++) {
            for (int query = 0; query < count; query++) {
                if (!(Math.abs(sums[i][query] - sums[0][query]) <= TOLERANCE * sums[0][query])) {
                    throw new IllegalStateException(label + ": for query " + query + ", "
                            + contenders.get(0).name() + " finds " + sums[0][query] + " and "
                            + contenders.get(i).name() + " " + sums[i][query]);
                }
            }
        }
        print(label, seconds, 1e6, "us");
        return seconds;
    }

    private double[] best(IntToDoubleFunction run) {
        double[] best = new double[contenders.size()];
        Arrays.fill(best, Double.POSITIVE_INFINITY);
        long start = System.nanoTime();
        for (int round = 0; round < 2 || System.nanoTime() - start < 1e9 * patience; round++) {
            Arrays.setAll(best, i -> Math.min(best[i], run.applyAsDouble(i)));
        }
        return best;
    }

    private void print(String label, double[] seconds, double scale, String unit) {
        StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "  %-22s", label));
        for (int i = 0; i < seconds.length; i++) {
            line.append(String.format(
                    Locale.ROOT, "  %s %8.2f %s", contenders.get(i).name(), seconds[i] * scale, unit));
        }
        System.out.println(line);
    }
}
