package dev.fluence.kdtree.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.kdtree.CoordinateType;
import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Neighbours;
import dev.fluence.kdtree.Points;
import dev.fluence.kdtree.Split;
import dev.fluence.kernels.Device;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Holds a device's trees to the CPU's, and its queries to brute force. */
final class Checks {
    private Checks() {}

    static void sameTreeAsCpu(Device device, DeviceTreeBuilder builder, Cloud cloud, Split split, boolean indices) {
        KdTree expected =
                new KdTreeBuilder().split(split).originalIndices(indices).build(cloud.points());
        try (DevicePoints points = DevicePoints.upload(device, cloud.points());
                DeviceKdTree tree =
                        builder.split(split).originalIndices(indices).build(points)) {
            assertThat(Arrays.mismatch(describe(tree.download()), describe(expected)))
                    .as("the first difference in %s, %s, %s", cloud, split, tree.builtBy())
                    .isEqualTo(-1);
        }
    }

    static List<Cloud> oneCloudForEachQueryProgram(int count) {
        return List.of(
                new Cloud(Cloud.Kind.UNIFORM, CoordinateType.FLOAT, 3, 1, count),
                new Cloud(Cloud.Kind.UNIFORM, CoordinateType.FLOAT, 2, 0, count),
                new Cloud(Cloud.Kind.UNIFORM, CoordinateType.INT, 2, 0, count));
    }

    static void buildAndQuery(Device device, DeviceTreeBuilder builder, Cloud cloud) {
        try (DevicePoints points = DevicePoints.upload(device, cloud.points());
                DeviceKdTree tree = builder.build(points)) {
            Cloud queries = new Cloud(cloud.kind(), cloud.type(), cloud.dimensions(), 0, 9);
            queriesMatchBruteForce(tree, queries.points(), 5, 500);
        }
    }

    /** Every bit of the records, then the split dimensions, then the original indices. */
    static int[] describe(KdTree tree) {
        IntStream words = tree.points().storage() instanceof float[] floats
                ? IntStream.range(0, floats.length).map(i -> Float.floatToRawIntBits(floats[i]))
                : IntStream.of((int[]) tree.points().storage());
        return IntStream.concat(
                        IntStream.concat(words, IntStream.range(0, tree.size()).map(tree::splitDimension)),
                        IntStream.range(0, tree.hasOriginalIndices() ? tree.size() : 0)
                                .map(tree::originalIndex))
                .toArray();
    }

    /** Checks the k nearest, the k nearest within the radius, and all within it. */
    static void queriesMatchBruteForce(DeviceKdTree tree, Points queries, int k, double radius) {
        Points points = tree.points().download();
        try (DevicePoints onDevice = DevicePoints.upload(tree.points().buffer().device(), queries)) {
            matches(tree.nearest(onDevice, k), points, queries, k, Double.POSITIVE_INFINITY);
            matches(tree.nearest(onDevice, k, radius), points, queries, k, radius);
            matches(tree.within(onDevice, radius), points, queries, Integer.MAX_VALUE, radius);
        }
    }

    private static void matches(DeviceNeighbours answer, Points points, Points queries, int k, double radius) {
        Neighbours rows;
        try (answer) {
            rows = answer.download();
        }
        double limit = points.type() == CoordinateType.FLOAT ? (float) (radius * radius) : radius * radius;
        assertThat(rows.queries()).isEqualTo(queries.count());
        for (int q = 0; q < queries.count(); q++) {
            int query = q;
            double[] all = IntStream.range(0, points.count())
                    .mapToDouble(point -> distanceSquared(points, point, queries, query))
                    .toArray();
            double[] expected =
                    Arrays.stream(all).filter(d -> d <= limit).sorted().limit(k).toArray();
            assertThat(rows.count(q))
                    .as("query %d, k %d, radius %s", q, k, radius)
                    .isEqualTo(expected.length);
            boolean[] seen = new boolean[all.length];
            for (int i = 0; i < expected.length; i++) {
                int index = rows.index(q, i);
                // Above 2^62, an int tree's distance is rounded twice.
                double slack =
                        expected[i] < 0x1p62 || points.type() == CoordinateType.FLOAT ? 0 : Math.ulp(expected[i]);
                if (seen[index]
                        || all[index] != expected[i]
                        || Math.abs(rows.distanceSquared(q, i) - expected[i]) > slack) {
                    throw new AssertionError("neighbour " + i + " of query " + q + " is point " + index + " at "
                            + rows.distanceSquared(q, i) + ", but the distance should be " + expected[i]);
                }
                seen[index] = true;
            }
        }
    }

    private static double distanceSquared(Points points, int point, Points queries, int query) {
        float rounded = 0;
        BigInteger exact = BigInteger.ZERO;
        for (int d = 0; d < points.dimensions(); d++) {
            double gap = queries.coordinate(query, d) - points.coordinate(point, d);
            if (points.type() == CoordinateType.FLOAT) {
                rounded += (float) gap * (float) gap;
            } else {
                exact = exact.add(BigInteger.valueOf((long) gap).pow(2));
            }
        }
        return points.type() == CoordinateType.FLOAT ? rounded : exact.doubleValue();
    }
}
