package dev.fluence.kernels;

import java.util.ArrayList;
import java.util.List;

/**
 * A kernel that is ready to launch. It lives as long as its {@link Device}. An argument is a {@link DeviceBuffer} for a
 * pointer, an Integer for an {@code int} or {@code uint}, a Float for a {@code float}, or a Long for an {@code int64}
 * or {@code uint64}. A launch is queued, and returns before it has run.
 */
public final class Kernel {
    /** The largest work-group that any kernel is compiled for. */
    public static final int MAX_GROUP_SIZE = 256;

    private static final int DEFAULT_GROUP_SIZE = 128;

    private final Device device;
    private final String name;
    private final Driver.EntryPoint entryPoint;

    Kernel(Device device, String name, Driver.EntryPoint entryPoint) {
        this.device = device;
        this.name = name;
        this.entryPoint = entryPoint;
    }

    /** Returns the largest work-group in which this device can run this kernel. */
    public int maxGroupSize() {
        return Math.min(MAX_GROUP_SIZE, entryPoint.maxGroupSize());
    }

    /** Launches at least {@code items} work-items. The last group is filled up, so the kernel must check its id. */
    public void launch(int items, Object... arguments) {
        if (items < 0) {
            throw new IllegalArgumentException(name + " cannot run " + items + " work-items");
        }
        int groupSize = Math.min(DEFAULT_GROUP_SIZE, Integer.highestOneBit(maxGroupSize()));
        launchGroups((int) ((items + (groupSize - 1L)) / groupSize), groupSize, arguments);
    }

    /** Launches {@code groups} work-groups of {@code groupSize} items: at most 2^31 items in all. */
    public void launchGroups(int groups, int groupSize, Object... arguments) {
        if (groups < 0 || groupSize < 1 || groupSize > maxGroupSize() || (long) groups * groupSize > 1L << 31) {
            throw new IllegalArgumentException(name + " cannot run " + groups + " groups of " + groupSize + " on "
                    + device + ": a group holds 1 to " + maxGroupSize() + " work-items, and a launch up to 2^31");
        }
        if (arguments.length != entryPoint.parameterCount()) {
            throw new IllegalArgumentException(
                    name + " takes " + entryPoint.parameterCount() + " arguments, not " + arguments.length);
        }
        synchronized (device.lock) {
            device.checkOpen();
            List<Object> values = new ArrayList<>(arguments.length);
            for (Object argument : arguments) {
                values.add(driverValue(argument, values.size()));
            }
            if (groups > 0) {
                entryPoint.launch(groups, groupSize, values);
                device.launches++;
            }
        }
    }

    private Object driverValue(Object argument, int position) {
        if (argument instanceof DeviceBuffer buffer) {
            return buffer.memoryOn(device);
        }
        if (argument instanceof Integer || argument instanceof Float || argument instanceof Long) {
            return argument;
        }
        throw new IllegalArgumentException("argument " + position + " of " + name
                + " must be a DeviceBuffer, Integer, Float or Long, not " + argument);
    }
}
