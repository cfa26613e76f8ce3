package dev.fluence.kdtree.device;

import static dev.fluence.kdtree.CoordinateType.FLOAT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Points;
import dev.fluence.kdtree.Searcher;
import dev.fluence.kdtree.device.Cloud.Kind;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.testing.Pocl;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The tree's headers, through the kernels of tree_checks.cu. */
class KernelHeadersTest {
    private static final int POINTS = 50_000;
    private static final int QUERIES = 200;
    private static final int K = 8;

    private final Device device = Pocl.shared();

    private record Search(int[] sums, double meanVisits) {}

    @Test
    void indexArithmeticHoldsUpToTheLargestInt() {
        Random random = new Random(1);
        IntStream.Builder cases = IntStream.builder();
        for (int levels = 1; levels <= 31; levels++) {
            int least = 1 << (levels - 1);
            for (int size : new int[] {least, least + random.nextInt(least), least + (least - 1)}) {
                for (int node : new int[] {0, size / 2, (size - 1) / 2, least - 1, size - 1, random.nextInt(size)}) {
                    cases.add(size).add(node);
                }
            }
        }
        int[] pairs = cases.build().toArray();
        int count = pairs.length / 2;
        try (DeviceBuffer input = device.upload(pairs);
                DeviceBuffer output = device.allocate(16L * count)) {
            device.kernel("tree_checks", "describeNodes").launch(count, input, count, output);
            for (int i = 0; i < count; i++) {
                assertThat(output.readInts(16L * i, 4))
                        .as("node %d of %d", pairs[2 * i + 1], pairs[2 * i])
                        .containsExactly(describeLevelByLevel(pairs[2 * i], pairs[2 * i + 1]));
            }
        }
    }

    private static int[] describeLevelByLevel(long size, long node) {
        int level = 0;
        long firstOfLevel = 0;
        for (; 2 * firstOfLevel + 1 <= node; level++) {
            firstOfLevel = 2 * firstOfLevel + 1;
        }
        long toTheLeft = descendants(firstOfLevel, node, size);
        long inOrder = toTheLeft + (node - firstOfLevel) + descendants(2 * node + 1, 2 * node + 2, size);
        return new int[] {
            level, (int) descendants(node, node + 1, size), (int) (firstOfLevel + toTheLeft), (int) inOrder
        };
    }

    /** The number of nodes in the subtrees of a range of one level. */
    private static long descendants(long begin, long end, long size) {
        return begin >= size ? 0 : Math.min(end, size) - begin + descendants(2 * begin + 1, 2 * end + 1, size);
    }

    @Test
    void anotherKernelReadsItsNeighboursPayload() {
        Points points = new Cloud(Kind.UNIFORM, FLOAT, 3, 1, POINTS).points();
        Points queries = new Cloud(Kind.UNIFORM, FLOAT, 3, 0, QUERIES).points();
        int[] sums = search(points, (float[]) queries.storage()).sums;
        KdTree tree = new KdTreeBuilder().build(points);
        Searcher searcher = tree.searcher();
        float[] words = (float[]) points.storage();
        for (int query = 0; query < QUERIES; query++) {
            int sum = IntStream.range(0, searcher.at(queries, query).nearest(K))
                    .map(i -> Float.floatToRawIntBits(words[4 * searcher.index(i) + 3]))
                    .sum();
            assertThat(sums[query]).isEqualTo(sum);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ONE_POINT", "PLANE", "LINE", "SORTED", "CLUSTERS"})
    void hardDataCostsAtMostThreeTimesTheVisits(Kind kind) {
        assertThat(meanVisits(kind, 0)).isLessThan(3 * meanVisits(Kind.UNIFORM, 0));
    }

    /** A diagonal line fills its boxes worst. Led by planes alone, a search of it visits a third of the points. */
    @ParameterizedTest
    @EnumSource(names = "EXTREME", mode = EnumSource.Mode.EXCLUDE)
    void farQueriesVisitFewPoints(Kind kind) {
        assertThat(meanVisits(kind, 1e5f)).isLessThan(0.04 * POINTS);
    }

    /** Searches from some of the points, each moved by 0.01 + {@code away} times a random vector. */
    private double meanVisits(Kind kind, float away) {
        Points points = new Cloud(kind, FLOAT, 3, 1, POINTS).points();
        Random random = new Random(2);
        float[] queries = new float[3 * QUERIES];
        for (int i = 0; i < queries.length; i++) {
            queries[i] = (float) (points.coordinate(i / 3 * 199, i % 3) + (0.01 + away) * random.nextGaussian());
        }
        return search(points, queries).meanVisits;
    }

    private Search search(Points cloud, float[] positions) {
        try (DevicePoints points = DevicePoints.upload(device, cloud);
                DeviceTreeBuilder builder = new DeviceTreeBuilder(device);
                DeviceKdTree tree = builder.build(points);
                DeviceBuffer queries = device.upload(positions);
                DeviceBuffer sums = device.allocate(4L * QUERIES);
                DeviceBuffer visits = device.allocate(4L * QUERIES)) {
            List<Object> arguments = new ArrayList<>(tree.kernelArguments());
            arguments.addAll(List.of(queries, QUERIES, K, sums, visits));
            device.kernel("tree_checks", "sumNearest").launch(QUERIES, arguments.toArray());
            return new Search(
                    sums.readInts(0, QUERIES),
                    Arrays.stream(visits.readInts(0, QUERIES)).average().orElseThrow());
        }
    }
}
