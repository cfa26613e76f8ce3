package dev.fluence.kdtree.device;

import static dev.fluence.kdtree.CoordinateType.FLOAT;
import static dev.fluence.kdtree.CoordinateType.INT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.kdtree.CoordinateType;
import dev.fluence.kdtree.Neighbours;
import dev.fluence.kdtree.Split;
import dev.fluence.kdtree.device.Cloud.Kind;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.testing.Pocl;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeviceQueryTest {
    @Test
    void everySizeUpTo300() {
        for (int count = 0; count <= 300; count++) {
            // Whole coordinates and radii put many points exactly on the sphere.
            Cloud cloud = new Cloud(
                    count % 5 < 2 ? Kind.TIES : Kind.UNIFORM, count % 2 == 0 ? FLOAT : INT, 1 + count % 3, 1, count);
            check(cloud, cloud.kind(), 1 + count % 11, cloud.kind() == Kind.TIES ? count % 4 : 400);
        }
    }

    @Test
    void everyDimension() {
        for (int dimensions = 1; dimensions <= 16; dimensions++) {
            for (CoordinateType type : new CoordinateType[] {FLOAT, INT}) {
                check(
                        new Cloud(Kind.UNIFORM, type, dimensions, 0, 500 + dimensions),
                        Kind.UNIFORM,
                        8,
                        150 * dimensions);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void hardDataFromNearAndFar(Kind kind) {
        for (Kind queries : new Kind[] {kind, Kind.UNIFORM, Kind.EXTREME}) {
            check(new Cloud(kind, FLOAT, 3, 6, 4200), queries, 50, 100);
            check(new Cloud(kind, INT, 5, 0, 700), queries, 3, 4e9);
        }
    }

    @Test
    void largeK() {
        for (int k : new int[] {255, 256, 1000, Integer.MAX_VALUE}) {
            check(new Cloud(Kind.UNIFORM, FLOAT, 3, 0, 1500), Kind.UNIFORM, k, 700);
        }
    }

    /** In 16 dimensions a search may visit every node, so this batch is cut into several launches. */
    @Test
    void aBatchOfSeveralLaunches() {
        Device device = Pocl.shared();
        Cloud cloud = new Cloud(Kind.SORTED, INT, 16, 0, 20_000);
        try (DevicePoints points = DevicePoints.upload(device, cloud.points());
                DeviceTreeBuilder builder = new DeviceTreeBuilder(device);
                DeviceKdTree tree = builder.build(points)) {
            long before = device.counters().launches();
            try (DeviceNeighbours nearest = tree.nearest(points);
                    DeviceNeighbours within = tree.within(points, 1)) {
                assertThat(device.counters().launches() - before).isGreaterThan(3);
                for (Neighbours rows : List.of(nearest.download(), within.download())) {
                    assertThat(IntStream.range(0, cloud.count()))
                            .allMatch(i -> rows.count(i) == 1 && rows.index(i, 0) == i);
                }
            }
        }
    }

    private static void check(Cloud cloud, Kind queryKind, int k, double radius) {
        Device device = Pocl.shared();
        Split split = Split.values()[(cloud.count() / 4 + queryKind.ordinal()) % 2];
        try (DevicePoints points = DevicePoints.upload(device, cloud.points());
                DeviceTreeBuilder builder = new DeviceTreeBuilder(device).split(split);
                DeviceKdTree tree = builder.build(points)) {
            Cloud queries = new Cloud(queryKind, cloud.type(), cloud.dimensions(), 2, 7);
            Checks.queriesMatchBruteForce(tree, queries.points(), k, radius);
        }
    }
}
