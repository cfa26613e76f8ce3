package dev.fluence.kdtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Holds queries to a scan of all the points. */
final class BruteForce {
    private BruteForce() {}

    /** Asks every kind of query: on points, beside them, beside the last query, and far away. */
    static void checkQueries(KdTree tree, Sample sample, int positions) {
        SplittableRandom random = new SplittableRandom(sample.seed());
        Searcher searcher = tree.searcher();
        double[] query = new double[sample.dimensions()];
        for (int position = 0; position < positions; position++) {
            move(query, tree.points(), sample.scale(), random);
            int k = 1 + random.nextInt(random.nextBoolean() ? 10 : 320);
            double radius = sample.scale() * random.nextInt(5) / 4;
            IntPredicate filter = random.nextInt(3) == 0 ? point -> point % 3 == 1 : point -> true;
            searcher.at(query).filter(filter.test(0) ? null : filter);
            double[] all = distances(tree.points(), query);
            check(searcher, searcher.nearest(k), all, k, Double.POSITIVE_INFINITY, filter);
            query[0] += 0.01 * sample.scale();
            all = distances(tree.points(), query);
            check(searcher, searcher.at(query).nearest(k, radius), all, k, radius, filter);
            check(searcher, searcher.within(radius), all, Integer.MAX_VALUE, radius, filter);
            check(searcher, searcher.nearest() < 0 ? 0 : 1, all, 1, Double.POSITIVE_INFINITY, filter);
        }
    }

    static void move(double[] query, Points points, double scale, SplittableRandom random) {
        int point = points.count() == 0 ? -1 : random.nextInt(points.count());
        double spread = scale * new double[] {0, 0, 1e-7, 0.01, 1, 1000}[random.nextInt(6)];
        for (int d = 0; d < query.length; d++) {
            query[d] = (point < 0 ? 0 : points.coordinate(point, d)) + spread * random.nextDouble(-1, 1);
        }
    }

    static double[] distances(Points points, double[] query) {
        double[] distances = new double[points.count()];
        for (int point = 0; point < distances.length; point++) {
            for (int d = 0; d < query.length; d++) {
                double offset = query[d] - points.coordinate(point, d);
                distances[point] += offset * offset;
            }
        }
        return distances;
    }

    static void check(Searcher searcher, int found, double[] all, int k, double radius, IntPredicate filter) {
        double[] expected = IntStream.range(0, all.length)
                .filter(point -> filter.test(point) && all[point] <= radius * radius)
                .mapToDouble(point -> all[point])
                .sorted()
                .limit(k)
                .toArray();
        assertThat(found).isEqualTo(expected.length).isEqualTo(searcher.count());
        assertThat(searcher.maxDistanceSquared()).isEqualTo(found == 0 ? 0 : expected[found - 1]);
        searcher.sort();
        int[] indices = IntStream.range(0, found).map(searcher::index).toArray();
        assertThat(IntStream.range(0, found)
                        .mapToDouble(searcher::distanceSquared)
                        .toArray())
                .isEqualTo(expected);
        assertThat(Arrays.stream(indices).mapToDouble(point -> all[point]).toArray())
                .isEqualTo(expected);
        assertThat(Arrays.stream(indices).filter(filter).distinct().count()).isEqualTo(found);
    }
}
