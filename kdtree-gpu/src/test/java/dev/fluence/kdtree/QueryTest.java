package dev.fluence.kdtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Queries are exact, and repeatable to the order of their neighbours. */
class QueryTest {
    @Test
    void everySizeUpTo300() {
        for (int count = 0; count <= 300; count++) {
            for (CoordinateType type : CoordinateType.values()) {
                check(Sample.any(type, count), Split.values()[count % 2], 1);
            }
            check(Sample.float3(Shape.values()[count % Shape.values().length], count), Split.WIDEST, 2);
        }
    }

    @Property(tries = 80, seed = "2")
    void anyKindOfPoints(
            @ForAll @IntRange(max = 3000) int count, @ForAll @LongRange(max = 1 << 30) long seed, @ForAll Split split) {
        check(Sample.any(count, seed), split, 6);
    }

    @ParameterizedTest
    @ValueSource(ints = {511, 512, 513, 1023, 1024, 1025, 1039, 1040, 4095, 4096, 4097, 16_383, 16_384})
    void sizesAroundPowersOfTwo(int count) {
        check(Sample.float3(Shape.UNIFORM, count), Split.WIDEST, 8);
        check(Sample.any(CoordinateType.values()[count % 3], count), Split.ROUND_ROBIN, 2);
    }

    @ParameterizedTest
    @ValueSource(floats = {Float.MIN_VALUE * 1000, 1e-25f, 1e-19f, 1e19f, Float.MAX_VALUE})
    void floatsWhoseSquaresDoNotFitAFloat(float scale) {
        SplittableRandom random = new SplittableRandom(3);
        float[] data = new float[3 * 500];
        for (int i = 0; i < data.length; i++) {
            data[i] = (float) (scale * random.nextDouble(-1, 1));
        }
        KdTree tree = new KdTreeBuilder().build(Points.of(data, 3, 3));
        Searcher searcher = tree.searcher();
        double[] query = new double[3];
        for (int i = 0; i < 50; i++) {
            BruteForce.move(query, tree.points(), scale, random);
            double[] all = BruteForce.distances(tree.points(), query);
            BruteForce.check(searcher, searcher.at(query).nearest(7), all, 7, Double.POSITIVE_INFINITY, point -> true);
        }
    }

    @ParameterizedTest
    @EnumSource
    void orderDoesNotDependOnEarlierQueries(Shape shape) {
        checkOrder(new KdTreeBuilder().build(Sample.float3(shape, 5000).points()));
        checkOrder(new KdTreeBuilder()
                .spareMemory(0)
                .build(Sample.float3(shape, 5000).points()));
    }

    private static void checkOrder(KdTree tree) {
        Searcher experienced = tree.searcher();
        SplittableRandom random = new SplittableRandom(4);
        double[] query = new double[3];
        for (int i = 0; i < 400; i++) {
            if (i % 10 == 0) {
                BruteForce.move(query, tree.points(), 1, random);
            }
            query[i % 3] += 0.1 * random.nextDouble(-1, 1);
            int k = new int[] {1, 8, 50, 200}[i / 100];
            double radius = i % 7 == 0 ? 0.2 : Double.POSITIVE_INFINITY;
            assertThat(neighbours(experienced.at(query), k, radius))
                    .isEqualTo(neighbours(tree.searcher().at(query), k, radius));
        }
    }

    @ParameterizedTest
    @EnumSource
    void smallStepsWithACutOffAsARendererTakes(Shape shape) {
        Sample sample = Sample.float3(shape, 2500 + 500 * shape.ordinal());
        KdTree tree =
                new KdTreeBuilder().split(Split.values()[shape.ordinal() % 2]).build(sample.points());
        Searcher searcher = tree.searcher();
        SplittableRandom random = new SplittableRandom(5);
        double[] query = new double[3];
        for (int i = 0; i < 400; i++) {
            if (i % 20 == 0) {
                BruteForce.move(query, tree.points(), 1e-3, random);
            }
            query[i % 3] += 0.03 * random.nextDouble(-1, 1);
            double radius = 0.2 * random.nextDouble() * random.nextDouble();
            double[] all = BruteForce.distances(tree.points(), query);
            BruteForce.check(searcher, searcher.at(query).nearest(16, radius), all, 16, radius, point -> true);
        }
    }

    @ParameterizedTest
    @EnumSource
    void hardDataOffersFewPoints(Shape shape) {
        Sample sample = Sample.float3(shape, 50_000);
        for (long spare : new long[] {0, 1 << 30}) {
            KdTree tree = new KdTreeBuilder().spareMemory(spare).build(sample.points());
            int[] offered = {0};
            Searcher searcher = tree.searcher().filter(point -> ++offered[0] > 0);
            for (int point = 0; point < 100; point++) {
                searcher.at(tree.points(), point * 499).nearest(8);
            }
            assertThat(offered[0] / 100).isBetween(8, 100);
        }
    }

    @Test
    void batchesAnswerAsASearcherDoes() {
        KdTree tree =
                new KdTreeBuilder().build(Sample.float3(Shape.UNIFORM, 3000).points());
        Points queries = new Sample(CoordinateType.DOUBLE, 3, 0, false, Shape.UNIFORM, 1100, 5).points();
        BatchSearch batch = tree.batch().threads(3).filter(point -> point % 2 == 0);
        Searcher searcher = tree.searcher().filter(point -> point % 2 == 0);
        Neighbours nearest = batch.nearest(queries, 5);
        Neighbours within = batch.within(queries, 0.15);
        assertThat(nearest.queries()).isEqualTo(1100);
        for (int query = 0; query < queries.count(); query++) {
            searcher.at(queries, query).nearest(5);
            assertSame(nearest, query, searcher.sort());
            searcher.within(0.15);
            assertSame(within, query, searcher.sort());
        }
    }

    private static void assertSame(Neighbours batch, int query, Searcher single) {
        assertThat(batch.count(query)).isEqualTo(single.count());
        for (int i = 0; i < single.count(); i++) {
            assertThat(batch.index(query, i)).isEqualTo(single.index(i));
            assertThat(batch.distanceSquared(query, i)).isEqualTo(single.distanceSquared(i));
        }
    }

    private static int[] neighbours(Searcher searcher, int k, double radius) {
        return IntStream.range(0, searcher.nearest(k, radius))
                .map(searcher::index)
                .toArray();
    }

    private static void check(Sample sample, Split split, int positions) {
        for (long spare : new long[] {0, 1 << 30}) {
            KdTree tree = new KdTreeBuilder().split(split).spareMemory(spare).build(sample.points());
            BruteForce.checkQueries(tree, sample, positions);
        }
    }
}
