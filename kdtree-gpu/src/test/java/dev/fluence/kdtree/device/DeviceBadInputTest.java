package dev.fluence.kdtree.device;

import static dev.fluence.kdtree.CoordinateType.DOUBLE;
import static dev.fluence.kdtree.CoordinateType.FLOAT;
import static dev.fluence.kdtree.CoordinateType.INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.fluence.kdtree.Points;
import dev.fluence.kdtree.device.Cloud.Kind;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.testing.Pocl;
import java.nio.ByteBuffer;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeviceBadInputTest {
    private final Device device = Pocl.shared();
    private final long heldBefore = device.counters().bytesHeld();
    private final DeviceTreeBuilder builder = new DeviceTreeBuilder(device);
    private final DevicePoints points = DevicePoints.upload(device, new Cloud(Kind.UNIFORM, FLOAT, 3, 1, 500).points());

    @AfterEach
    void nothingIsLeft() {
        builder.close();
        points.close();
        assertThat(device.counters().bytesHeld()).isEqualTo(heldBefore);
    }

    @ParameterizedTest
    @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY})
    void theFirstBadCoordinateIsNamedAndNothingMoves(float bad) {
        try (DeviceKdTree old = builder.build(points)) {
            for (int word : new int[] {4 * 499, 4 * 321 + 2, 1}) {
                points.buffer().write(4L * word, new float[] {bad});
                int[] before = points.buffer().readInts(0, 2000);
                String place = "coordinate " + word % 4 + " of %s " + word / 4 + " is " + bad;
                refused(() -> builder.build(points), place.formatted("point"));
                refused(() -> builder.rebuild(old, points), place.formatted("point"));
                refused(() -> old.nearest(points), place.formatted("query"));
                assertThat(points.buffer().readInts(0, 2000)).isEqualTo(before);
            }
        }
    }

    @Test
    void aPayloadMayHoldAnyBitsAndTheRestOfTheBufferIsLeftAlone() {
        int nan = 0x7f800001;
        int[] words = {Float.floatToIntBits(1), nan, Float.floatToIntBits(2), ~0, nan, nan};
        for (BuildMethod method : BuildMethod.values()) {
            try (DeviceBuffer buffer = device.upload(words)) {
                builder.method(method)
                        .build(DevicePoints.of(buffer, FLOAT, 1, 2, 2))
                        .close();
                assertThat(buffer.readInts(0, 6)).containsExactly(words[2], ~0, words[0], nan, nan, nan);
            }
        }
    }

    @Test
    void badShapes() {
        DeviceBuffer buffer = points.buffer();
        refused(() -> DevicePoints.of(buffer, FLOAT, 3, 3), "no multiple of the stride");
        refused(() -> DevicePoints.of(buffer, FLOAT, 3, 2), "room for 2 coordinates");
        refused(() -> DevicePoints.of(buffer, FLOAT, 0, 4), "from 1 to 16 dimensions, not 0");
        refused(() -> DevicePoints.of(buffer, FLOAT, 17, 20), "from 1 to 16 dimensions, not 17");
        refused(() -> DevicePoints.of(buffer, DOUBLE, 2, 4), "build doubles on the CPU");
        refused(() -> DevicePoints.of(buffer, FLOAT, 3, 4, 501), "from 0 to 500 records");
        refused(() -> DevicePoints.of(buffer, FLOAT, 3, 4, -1), "the count is -1");
        refused(() -> DevicePoints.of(buffer, INT, 1, 1, 1L << 31), "more than an index can hold");
        refused(() -> DevicePoints.upload(device, Points.of(ByteBuffer.allocate(26), FLOAT, 3, 13)), "pad them");
    }

    @Test
    void badQueries() {
        try (DeviceKdTree tree = builder.build(points)) {
            refused(() -> tree.nearest(points, 0), "k must be at least 1, not 0");
            refused(() -> tree.nearest(points, 1, -1), "radius must be 0 or more");
            refused(() -> tree.within(points, Double.NaN), "radius must be 0 or more");
            refused(() -> tree.nearest(DevicePoints.of(points.buffer(), FLOAT, 2, 4)), "queries have 2 FLOAT");
            refused(() -> tree.nearest(DevicePoints.of(points.buffer(), INT, 3, 4)), "queries have 3 INT");
            assertThatIllegalStateException().isThrownBy(tree::originalIndices).withMessageContaining("(true)");
        }
    }

    @Test
    void moreNeighboursThanABatchHolds() {
        try (DeviceKdTree tree = builder.build(points);
                DeviceBuffer zeros = device.allocate(12 * 2_200_000).fill(0)) {
            refused(() -> tree.nearest(DevicePoints.of(zeros, FLOAT, 3, 3), 500), "use smaller batches");
        }
    }

    @Test
    void pointsOfAnotherDevice() {
        try (Device other = Pocl.open();
                DeviceKdTree tree = builder.build(points)) {
            DevicePoints foreign = DevicePoints.of(other.allocate(12), FLOAT, 3, 3);
            refused(() -> builder.build(foreign), "another Device");
            refused(() -> tree.nearest(foreign), "another Device");
        }
    }

    @Test
    void whatIsClosedOrRebuiltSaysSo() {
        DeviceKdTree old = builder.build(points);
        try (DeviceKdTree tree = builder.rebuild(old, points)) {
            old.close();
            builder.close();
            assertThatIllegalStateException().isThrownBy(() -> old.nearest(points));
            assertThatIllegalStateException().isThrownBy(() -> builder.build(points));
            Checks.queriesMatchBruteForce(tree, Points.of(new float[3], 3, 3), 5, 300);
            Checks.queriesMatchBruteForce(tree, Points.of(new float[0], 3, 3), 5, 300);
        }
    }

    private static void refused(ThrowingCallable call, String words) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(words);
    }
}
