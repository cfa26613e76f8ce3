package dev.fluence.kdtree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every builder makes the tree of the contract, bit for bit. */
class BuildTest {
    @Test
    void everySizeUpTo300() {
        for (int count = 0; count <= 300; count++) {
            for (CoordinateType type : CoordinateType.values()) {
                checkAllBuilders(Sample.any(type, count), Split.values()[(count + type.ordinal()) % 2]);
            }
            Shape shape = Shape.values()[count % Shape.values().length];
            checkAllBuilders(Sample.float3(shape, count), Split.values()[count % 2]);
        }
    }

    @Property(tries = 60, seed = "1")
    void anyKindOfPoints(
            @ForAll @IntRange(max = 1500) int count, @ForAll @LongRange(max = 1 << 30) long seed, @ForAll Split split) {
        checkAllBuilders(Sample.any(count, seed), split);
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                511, 512, 513, 2047, 2048, 2049, 3071, 3072, 4095, 4096, 4097, 6143, 8191, 8192, 8193, 16_383, 16_384,
                16_385
            })
    void sizesAroundPowersOfTwo(int count) {
        checkFastBuilders(Sample.any(count, count), Split.values()[count % 2]);
        checkFastBuilders(Sample.float3(Shape.UNIFORM, count), Split.WIDEST);
    }

    @ParameterizedTest
    @EnumSource
    void hardDataThatSpansSeveralSubtrees(Shape shape) {
        int order = shape.ordinal();
        checkFastBuilders(Sample.float3(shape, 16_382 + order), Split.values()[order / 2 % 2]);
    }

    @ParameterizedTest
    @EnumSource(names = {"ONE_POINT", "GRID"})
    void recordsThatAreTheSameBits(Shape shape) {
        checkFastBuilders(new Sample(CoordinateType.FLOAT, 3, 0, false, shape, 20_000, 1), Split.WIDEST);
    }

    @ParameterizedTest
    @EnumSource(names = {"UNIFORM", "GRID"})
    void largeTreesDoNotDependOnThreadsOrMemory(Shape shape) {
        Sample sample = Sample.float3(shape, 300_001);
        KdTree first = new KdTreeBuilder().threads(1).build(sample.points());
        ExecutorService pool = Executors.newFixedThreadPool(6);
        try {
            for (long spare : new long[] {0, 1 << 30}) {
                KdTree other =
                        new KdTreeBuilder().threads(pool, 7).spareMemory(spare).build(sample.points());
                assertThat(Arrays.mismatch(sample.bytesOf(other.points()), sample.bytesOf(first.points())))
                        .isEqualTo(-1);
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void buildsOnTheOnlyThreadOfItsExecutor() throws Exception {
        Sample sample = Sample.float3(Shape.UNIFORM, 10_000);
        ExecutorService pool = Executors.newSingleThreadExecutor();
        KdTreeBuilder builder = new KdTreeBuilder().threads(pool, 4);
        ExpectedTree expected = new ExpectedTree(sample, Split.WIDEST);
        expected.assertSame(pool.submit(() -> builder.build(sample.points())).get(1, TimeUnit.MINUTES));
        pool.shutdown();
        expected.assertSame(builder.build(sample.points()));
    }

    @Test
    void rebuildsOverAnyOtherPoints() {
        KdTreeBuilder builder = new KdTreeBuilder();
        KdTree tree = builder.build(Sample.any(100, 0).points());
        for (int seed = 0; seed < 80; seed++) {
            Sample sample = Sample.any(seed * 7919 % 700, seed);
            Split split = Split.values()[seed % 2];
            tree = builder.split(split).originalIndices(seed % 3 == 0).rebuild(tree, sample.points());
            new ExpectedTree(sample, split).assertSame(tree);
            BruteForce.checkQueries(tree, sample, 2);
        }
    }

    @Test
    void leavesTheRestOfTheArrayAlone() {
        float[] data = {3, 0, 0, 1, 0, 0, 2, 0, 0, Float.NaN, 7};
        new KdTreeBuilder().build(Points.of(data, 3, 3, 3));
        assertThat(data).containsExactly(2, 0, 0, 1, 0, 0, 3, 0, 0, Float.NaN, 7);
    }

    private static void checkAllBuilders(Sample sample, Split split) {
        checkFastBuilders(sample, split).assertSame(TagSortBuilder.build(sample.points(), split));
    }

    private static ExpectedTree checkFastBuilders(Sample sample, Split split) {
        ExpectedTree expected = new ExpectedTree(sample, split);
        for (int variant = 0; variant < 4; variant++) {
            KdTreeBuilder builder = new KdTreeBuilder()
                    .split(split)
                    .spareMemory(variant % 2 == 0 ? 0 : 1 << 30)
                    .originalIndices(variant >= 2)
                    .threads(1 + variant);
            expected.assertSame(builder.build(sample.points()));
        }
        return expected;
    }
}
