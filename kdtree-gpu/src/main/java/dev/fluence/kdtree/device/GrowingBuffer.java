package dev.fluence.kdtree.device;

import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.OutOfDeviceMemoryException;
import org.jspecify.annotations.Nullable;

/** Device memory that is kept from one build to the next. Growing it loses its contents. */
final class GrowingBuffer implements AutoCloseable {
    private final Device device;
    private @Nullable DeviceBuffer buffer;

    GrowingBuffer(Device device) {
        this.device = device;
    }

    /** The first allocation is exact. Later ones leave room, since a count that has varied will vary again. */
    void reserve(long bytes) {
        if (buffer == null) {
            buffer = device.allocate(bytes);
        } else if (buffer.bytes() < bytes) {
            close();
            try {
                buffer = device.allocate(bytes + (bytes / 8 & -Integer.BYTES));
            } catch (OutOfDeviceMemoryException e) {
                buffer = device.allocate(bytes);
            }
        }
    }

    DeviceBuffer get() {
        if (buffer == null) {
            throw new IllegalStateException("no memory is reserved");
        }
        return buffer;
    }

    /** Frees the memory. It can be reserved again. */
    @Override
    public void close() {
        DeviceBuffer old = buffer;
        buffer = null;
        if (old != null) {
            old.close();
        }
    }
}
