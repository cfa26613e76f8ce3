package dev.fluence.kdtree.device;

import static dev.fluence.kdtree.CoordinateType.FLOAT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Split;
import dev.fluence.kdtree.device.Cloud.Kind;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceCounters;
import dev.fluence.kernels.OutOfDeviceMemoryException;
import dev.fluence.kernels.testing.Pocl;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What builds take of memory, launches and transfers, and what happens when memory runs out. */
class DeviceCostTest {
    private static final int COUNT = 20_000;
    private static final Cloud CLOUD = new Cloud(Kind.UNIFORM, FLOAT, 3, 1, COUNT);

    private final Device device = Pocl.shared();
    private final long heldAtFirst = held();
    private final DeviceTreeBuilder builder = new DeviceTreeBuilder(device);
    private final DevicePoints points = DevicePoints.upload(device, CLOUD.points());
    private final long heldBeforeBuild = held();

    @AfterEach
    void nothingIsLeft() {
        device.limitMemory(Long.MAX_VALUE);
        builder.close();
        points.close();
        assertThat(held()).isEqualTo(heldAtFirst);
    }

    @Test
    void theFrugalBuilderTakesOneIntForEachPoint() {
        builder.method(BuildMethod.FRUGAL)
                .split(Split.ROUND_ROBIN)
                .build(points)
                .close();
        assertThat(held() - heldBeforeBuild).isEqualTo(4L * COUNT);
    }

    @ParameterizedTest
    @EnumSource
    void outOfMemorySaysWhatWouldDoAndLeavesThePointsWhole(BuildMethod method) {
        builder.method(method).originalIndices(true);
        int[] before = points.buffer().readInts(0, 4 * COUNT);
        long needed = failWithRoomFor(0).neededBytes();
        for (int sixteenths = 1; sixteenths <= 16; sixteenths++) {
            assertThat(failWithRoomFor(needed * sixteenths / 16 - 1))
                    .hasMessageContaining("build of 20000 points needs");
            assertThat(held()).isEqualTo(heldBeforeBuild);
        }
        assertThat(points.buffer().readInts(0, 4 * COUNT)).isEqualTo(before);

        device.limitMemory(heldBeforeBuild + needed);
        try (DeviceKdTree tree = builder.build(points)) {
            assertThat(tree.builtBy()).isEqualTo(method == BuildMethod.FAST ? method : BuildMethod.FRUGAL);
            assertThat(Checks.describe(tree.download()))
                    .isEqualTo(Checks.describe(
                            new KdTreeBuilder().originalIndices(true).build(CLOUD.points())));
        }
    }

    private OutOfDeviceMemoryException failWithRoomFor(long bytes) {
        device.limitMemory(heldBeforeBuild + bytes);
        return catchThrowableOfType(OutOfDeviceMemoryException.class, () -> builder.build(points));
    }

    @Test
    void anAnswerThatDoesNotFitLeavesNothingBehind() {
        try (DeviceKdTree tree = builder.build(points)) {
            long before = held();
            device.limitMemory(before + 50L * COUNT);
            assertThat(catchThrowableOfType(OutOfDeviceMemoryException.class, () -> tree.nearest(points, 8))
                            .neededBytes())
                    .isEqualTo((8 + 8 * 8L) * COUNT);
            assertThat(held()).isEqualTo(before);
        }
    }

    @Test
    void aRebuildIsFastAndNeedsNoMoreMemoryAndNoPointCrossesToTheHost() {
        DeviceKdTree old = builder.build(points);
        DeviceCounters before = device.counters();
        device.limitMemory(before.bytesHeld());
        try (DeviceKdTree tree = builder.rebuild(old, points)) {
            assertThat(tree.builtBy()).isEqualTo(BuildMethod.FAST);
            assertThat(device.counters().bytesUploaded()).isEqualTo(before.bytesUploaded());
            // The survey of four columns, and one flag.
            assertThat(device.counters().bytesDownloaded() - before.bytesDownloaded())
                    .isEqualTo(4 * (1 + 4 + 1));
        }
    }

    /** Many equal points whose long payloads are nearly equal too need a sort by every word, so TIES is left out. */
    @ParameterizedTest
    @EnumSource(names = "TIES", mode = EnumSource.Mode.EXCLUDE)
    void hardDataTakesAtMostTwiceTheLaunches(Kind kind) {
        assertThat(launches(new Cloud(kind, FLOAT, 3, 9, COUNT))).isLessThanOrEqualTo(2 * launches(CLOUD));
    }

    private long launches(Cloud cloud) {
        try (DevicePoints uploaded = DevicePoints.upload(device, cloud.points())) {
            long before = device.counters().launches();
            builder.build(uploaded).close();
            return device.counters().launches() - before;
        }
    }

    private long held() {
        return device.counters().bytesHeld();
    }
}
