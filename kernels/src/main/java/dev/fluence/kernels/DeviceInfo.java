package dev.fluence.kernels;

/**
 * What a driver says about one device.
 *
 * @param index the N of {@code cuda:N} or {@code opencl:N}; OpenCL devices are counted across platforms
 * @param driver the driver's name and version
 * @param gpu false for CPUs and other devices behind OpenCL
 * @param maxBufferBytes the size of the largest single buffer
 */
public record DeviceInfo(
        Backend backend, int index, String name, String driver, boolean gpu, long memoryBytes, long maxBufferBytes) {

    /** Returns the string by which {@link Devices#select} knows this device, such as {@code cuda:0}. */
    public String id() {
        return backend.id() + ":" + index;
    }

    @Override
    public String toString() {
        return id() + " (" + name + ")";
    }
}
