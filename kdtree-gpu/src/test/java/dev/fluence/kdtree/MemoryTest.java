package dev.fluence.kdtree;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

/** Counts the bytes that this thread allocates. */
class MemoryTest {
    @Test
    void queriesAllocateNothing() {
        KdTree tree =
                new KdTreeBuilder().build(Sample.float3(Shape.UNIFORM, 20_000).points());
        Searcher searcher = tree.searcher();
        Runnable queries = () -> {
            for (int point = 0; point < 10_000; point++) {
                searcher.at(tree.points(), point).nearest(20);
            }
        };
        queries.run();
        assertAllocateNothing(queries);

        for (int round = 0; round < 10_000 && !(VectorWarmUp.newSieve() instanceof VectorSieve); round++) {
            queries.run();
        }
        assertThat(VectorWarmUp.newSieve()).as("the sieve after warm-up").isInstanceOf(VectorSieve.class);
        assertAllocateNothing(queries);
    }

    /** A round may hold a race of the sieves, or run while its code is compiled anew, but not every round. */
    private static void assertAllocateNothing(Runnable queries) {
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 1000 && least >= 1000; round++) {
            least = Math.min(least, allocatedBy(queries));
        }
        assertThat(least).isLessThan(1000);
    }

    @Test
    void rebuildsAllocateNothingLarge() {
        Points points = Sample.float3(Shape.UNIFORM, 200_000).points();
        KdTreeBuilder builder = new KdTreeBuilder().threads(1);
        KdTree tree = builder.build(points);
        Points fewer = Points.of((float[]) points.storage(), 3, 5, 190_000);
        assertThat(allocatedBy(() -> builder.rebuild(tree, fewer))).isLessThan(50_000);
    }

    @Test
    void anInPlaceBuildTakesATenthOfItsDataAndFixedScratch() {
        Sample sample = new Sample(CoordinateType.FLOAT, 3, 4, false, Shape.UNIFORM, 1 << 19, 0);
        KdTreeBuilder builder = new KdTreeBuilder().threads(1).spareMemory(0);
        builder.build(Sample.float3(Shape.UNIFORM, 100).points());
        builder.build(sample.points());
        Points points = sample.points();
        assertThat(allocatedBy(() -> builder.build(points))).isLessThan(16L * sample.count() / 10);
    }

    private static long allocatedBy(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.run();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }
}
