package dev.fluence.cli;

import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Neighbours;
import dev.fluence.kdtree.Points;
import dev.fluence.kdtree.Split;
import dev.fluence.kdtree.device.BuildMethod;
import dev.fluence.kdtree.device.DeviceKdTree;
import dev.fluence.kdtree.device.DeviceNeighbours;
import dev.fluence.kdtree.device.DevicePoints;
import dev.fluence.kdtree.device.DeviceTreeBuilder;
import dev.fluence.kernels.Device;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Checks a device's trees and queries against the CPU's. The points lie on the walls of a box, like photons. Their
 * coordinates are small whole numbers, so many tie, and every squared distance is exact in a float.
 */
final class TrialTree {
    private static final int SIDE = 2048;
    private static final int STRIDE = 4;
    private static final int QUERIES = 500;
    private static final double RADIUS = 60;

    private final Device device;
    private final int count;

    /** The kinds of points that have query kernels of their own. */
    private enum Shape {
        FLOAT3,
        FLOAT2,
        INT3
    }

    TrialTree(Device device, int count) {
        this.device = device;
        this.count = count;
    }

    Verdict checkBuilds(BuildMethod method) {
        try (DeviceTreeBuilder builder = new DeviceTreeBuilder(device)) {
            for (Shape shape : Shape.values()) {
                Split split = shape == Shape.FLOAT3 ? Split.WIDEST : Split.ROUND_ROBIN;
                Points points = onWalls(shape, count);
                try (DevicePoints uploaded = DevicePoints.upload(device, points);
                        DeviceKdTree tree = builder.method(method).split(split).build(uploaded)) {
                    int node = firstDifference(
                            tree.download(), new KdTreeBuilder().split(split).build(points));
                    if (node >= 0) {
                        return verdict(false, "node %,d of %,d %s points differs from the CPU's", node, count, shape);
                    }
                }
            }
        }
        return verdict(true, "%d trees of %,d points are the CPU's, bit for bit", Shape.values().length, count);
    }

    Verdict checkQueries() {
        for (Shape shape : Shape.values()) {
            Points queries = onWalls(shape, QUERIES);
            try (DevicePoints points = DevicePoints.upload(device, onWalls(shape, count));
                    DevicePoints uploaded = DevicePoints.upload(device, queries);
                    DeviceTreeBuilder builder = new DeviceTreeBuilder(device);
                    DeviceKdTree tree = builder.build(points)) {
                KdTree copy = new KdTreeBuilder().build(points.download());
                for (int k : List.of(1, 50, 256)) {
                    if (!agree(tree.nearest(uploaded, k), copy.batch().nearest(queries, k), copy.points(), queries)) {
                        return verdict(false, "the %d nearest %s points differ from the CPU's", k, shape);
                    }
                }
                if (!agree(
                        tree.within(uploaded, RADIUS), copy.batch().within(queries, RADIUS), copy.points(), queries)) {
                    return verdict(false, "the %s points within a radius differ from the CPU's", shape);
                }
            }
        }
        return verdict(true, "the nearest 1, 50 and 256, and all within a radius, are the CPU's");
    }

    /** The first node whose record or split dimension differs, or -1. */
    static int firstDifference(KdTree actual, KdTree expected) {
        int word = expected.points().storage() instanceof float[] floats
                ? Arrays.mismatch((float[]) actual.points().storage(), floats)
                : Arrays.mismatch((int[]) actual.points().storage(), (int[])
                        expected.points().storage());
        return word >= 0
                ? word / (expected.points().recordBytes() / Integer.BYTES)
                : IntStream.range(0, expected.size())
                        .filter(node -> actual.splitDimension(node) != expected.splitDimension(node))
                        .findFirst()
                        .orElse(-1);
    }

    /** Of equally distant points either may be found, so each is measured afresh and only distances are compared. */
    private static boolean agree(DeviceNeighbours answer, Neighbours expected, Points points, Points queries) {
        Neighbours rows;
        try (answer) {
            rows = answer.download();
        }
        for (int query = 0; query < queries.count(); query++) {
            if (rows.count(query) != expected.count(query)) {
                return false;
            }
            for (int i = 0; i < rows.count(query); i++) {
                double measured = 0;
                for (int d = 0; d < points.dimensions(); d++) {
                    double gap = points.coordinate(rows.index(query, i), d) - queries.coordinate(query, d);
                    measured += gap * gap;
                }
                if (measured != expected.distanceSquared(query, i) || measured != rows.distanceSquared(query, i)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static Points onWalls(Shape shape, int count) {
        SplittableRandom random = new SplittableRandom(count);
        int[] words = random.ints((long) count * STRIDE, -SIDE / 2, SIDE / 2).toArray();
        for (int point = 0; point < count; point++) {
            words[point * STRIDE + random.nextInt(3)] = random.nextBoolean() ? -SIDE / 2 : SIDE / 2;
        }
        if (shape == Shape.INT3) {
            return Points.of(words, 3, STRIDE);
        }
        float[] floats = new float[words.length];
        for (int i = 0; i < words.length; i++) {
            floats[i] = (float) words[i];
        }
        return Points.of(floats, shape == Shape.FLOAT3 ? 3 : 2, STRIDE);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static Verdict verdict(boolean agrees, String format, Object... values) {
        return new Verdict(agrees, String.format(Locale.ROOT, format, values));
    }
}
