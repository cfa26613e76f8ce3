package dev.fluence.kdtree.device;

import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.Kernel;
import java.util.ArrayList;
import java.util.List;

/**
 * Launches the kernels of {@code tree_build.cu}. {@link DevicePoints} stand for the RECORD_PARAMETERS, a list for its
 * elements, a Boolean for an int and a {@link GrowingBuffer} for its buffer.
 *
 * @param groupSize how many work-items share a tile: a power of two
 */
record BuildKernels(Device device, int groupSize) {
    static final String PROGRAM = "tree_build";

    /** One item adds up so short a row sooner than a group gets through its barriers. */
    private static final int LONGEST_SERIAL_SCAN = 16;

    /** A CPU runs a group's items one after another, so there one item per tile does the same work with no barriers. */
    static BuildKernels suiting(Device device) {
        return new BuildKernels(device, device.info().gpu() ? Kernel.MAX_GROUP_SIZE : 1);
    }

    void perItem(String name, int items, Object... arguments) {
        device.kernel(PROGRAM, name).launch(items, flatten(List.of(arguments)));
    }

    void perGroup(String name, int groups, Object... arguments) {
        Kernel kernel = device.kernel(PROGRAM, name);
        int size = Math.min(groupSize, Integer.highestOneBit(kernel.maxGroupSize()));
        kernel.launchGroups(groups, size, flatten(List.of(arguments)));
    }

    /** Turns each row of a table into its prefix sums, with the total after them. */
    void scanRows(DeviceBuffer table, int rows, int length) {
        BuildKernels groups = length <= LONGEST_SERIAL_SCAN ? new BuildKernels(device, 1) : this;
        groups.perGroup("scanRows", rows, table, length);
    }

    static int tiles(int count, int tileSize) {
        return (int) ((count + (tileSize - 1L)) / tileSize);
    }

    static Object[] flatten(List<?> arguments) {
        List<Object> flat = new ArrayList<>();
        for (Object argument : arguments) {
            if (argument instanceof DevicePoints points) {
                int isFloat = points.isFloat() ? 1 : 0;
                flat.addAll(List.of(points.buffer(), points.count(), points.dimensions(), points.stride(), isFloat));
            } else if (argument instanceof List<?> list) {
                flat.addAll(List.of(flatten(list)));
            } else if (argument instanceof Boolean flag) {
                flat.add(flag ? 1 : 0);
            } else {
                flat.add(argument instanceof GrowingBuffer growing ? growing.get() : argument);
            }
        }
        return flat.toArray();
    }
}
