package dev.fluence.kernels;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** What every back end must do. As a main class, it checks the device that its argument names. */
final class DeviceContract {
    private DeviceContract() {}

    public static void main(String[] arguments) {
        Device device = Devices.open(arguments[0]);
        transfers(device);
        groupsAndAtomics(device);
        mathematics(device);
        threads(device);
        badArguments(device);
        memoryLimit(device);
        closing(device);
    }

    private static void transfers(Device device) {
        int[] values = new Random(1).ints(300_001).toArray();
        try (DeviceBuffer first = device.upload(values);
                DeviceBuffer second = device.allocate(40).fill(7);
                DeviceBuffer empty = device.allocate(0).fill(1)) {
            assertThat(first.readInts(0, values.length)).isEqualTo(values);
            first.copyTo(8, second, 4, 8);
            second.fill(32, 4, 9).write(12, new float[] {1.5f});
            ByteBuffer host = ByteBuffer.allocate(12).order(ByteOrder.nativeOrder());
            second.read(4, host.position(4));
            second.write(20, host);
            assertThat(second.readInts(0, 10))
                    .containsExactly(
                            7, values[2], values[3], Float.floatToIntBits(1.5f), 7, values[2], values[3], 7, 9, 7);
            assertThat(empty.readFloats(0, 0)).isEmpty();
        }
        assertThat(device.counters()).isEqualTo(new DeviceCounters(0, 1_200_016, 1_200_052, 52, 0, 1_200_044));
    }

    private static void groupsAndAtomics(Device device) {
        try (DeviceBuffer values = device.allocate(4 * 192);
                DeviceBuffer counts = device.allocate(12).fill(0);
                DeviceBuffer sum = device.upload(new float[] {1})) {
            device.kernel("probe", "countUp").launch(192, values, 192);
            device.kernel("checks", "reverseGroups").launchGroups(3, 64, values);
            device.kernel("checks", "accumulate").launch(300, counts, sum, 300, 0.25f, 5L << 32);
            assertThat(values.readInts(0, 192))
                    .isEqualTo(IntStream.range(0, 192).map(i -> i ^ 63).toArray());
            assertThat(counts.readInts(0, 3)).containsExactly(300, -299, 5);
            assertThat(sum.readFloats(0, 1)).containsExactly(76);
            assertThat(device.counters().launches()).isEqualTo(3);
        }
    }

    private static void mathematics(Device device) {
        float inexact = 1 + 0x1p-12f;
        try (DeviceBuffer in = device.upload(new float[] {1, -3, 6, 2, 4, -1, inexact, inexact * inexact});
                DeviceBuffer out = device.allocate(40)) {
            device.kernel("checks", "vectorMaths").launchGroups(1, 1, in, out);
            float[] expected = {-43.5f, 28.75f, 15, 2 / 7f, 3 / 7f, 6 / 7f, -12.25f, 1.5f, 30};
            assertThat(out.readFloats(0, 9)).containsExactly(expected, within(1e-5f));
            assertThat(out.readFloats(36, 1))
                    .as("a product rounds before a sum")
                    .containsExactly(0);
        }
    }

    private static void threads(Device device) {
        IntStream.range(10, 14)
                .mapToObj(count -> CompletableFuture.runAsync(
                        () -> {
                            try (DeviceBuffer values = device.allocate(4L * count)) {
                                device.kernel("probe", "countUp").launch(count, values, count);
                                assertThat(values.readInts(0, count))
                                        .isEqualTo(IntStream.range(0, count).toArray());
                            }
                        },
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
    }

    private static void badArguments(Device device) {
        Kernel countUp = device.kernel("probe", "countUp");
        try (DeviceBuffer values = device.allocate(16)) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> countUp.launch(1, values))
                    .withMessage("countUp takes 2 arguments, not 1");
            assertThatIllegalArgumentException().isThrownBy(() -> countUp.launch(1, values, 1L));
            assertThatIllegalArgumentException().isThrownBy(() -> countUp.launch(1, values, 1.0));
            assertThatIllegalArgumentException().isThrownBy(() -> countUp.launchGroups(1, 257, values, 1));
            assertThatIllegalArgumentException().isThrownBy(() -> values.copyTo(0, values, 4, 8));
            assertThatThrownBy(() -> values.readInts(4, 4)).isInstanceOf(IndexOutOfBoundsException.class);
            assertThatThrownBy(() -> device.kernel("probe", "absent")).hasMessageContaining("absent");
            assertThatThrownBy(() -> device.kernel("absent", "any")).hasMessage("no kernel source absent.cu");
        }
    }

    private static void memoryLimit(Device device) {
        assertThatThrownBy(() -> device.allocate(1L << 50)).isInstanceOf(OutOfDeviceMemoryException.class);
        device.limitMemory(1000);
        try (DeviceBuffer kept = device.allocate(600).fill(3)) {
            assertThatThrownBy(() -> device.allocate(2000)).hasMessageContaining("needs 2,000 bytes; 400 are free");
            assertThat(kept.readInts(0, 150)).containsOnly(3);
        }
    }

    private static void closing(Device device) {
        Kernel countUp = device.kernel("probe", "countUp");
        DeviceBuffer closed = device.allocate(4);
        DeviceBuffer forgotten = device.allocate(4);
        closed.close();
        closed.close();
        assertThatIllegalStateException().isThrownBy(() -> countUp.launch(1, closed, 1));
        countUp.launch(1, forgotten, 1);
        device.close();
        device.close();
        assertThat(device.counters().bytesHeld()).isZero();
        assertThatIllegalStateException().isThrownBy(() -> forgotten.readInts(0, 1));
        assertThatIllegalStateException().isThrownBy(() -> countUp.launch(1, forgotten, 1));
        assertThatIllegalStateException().isThrownBy(() -> device.allocate(4));
    }
}
