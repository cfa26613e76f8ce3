package dev.fluence.kernels;

import java.nio.ByteBuffer;
import java.util.Objects;

/** Memory on a device. Every offset into it is in bytes. Reads and writes have ended when they return. */
public final class DeviceBuffer implements AutoCloseable {
    private static final int WORD = 4;

    private final Device device;
    private final Driver.Memory memory;
    private final long bytes;
    private final boolean owned;
    private boolean closed;

    DeviceBuffer(Device device, Driver.Memory memory, long bytes, boolean owned) {
        this.device = device;
        this.memory = memory;
        this.bytes = bytes;
        this.owned = owned;
    }

    /** Returns the device that holds this buffer. */
    public Device device() {
        return device;
    }

    /** Returns the size. */
    public long bytes() {
        return bytes;
    }

    /** Copies {@code values} to {@code offset}, and returns this buffer. */
    public DeviceBuffer write(long offset, float[] values) {
        return write(offset, (long) WORD * values.length, (staging, done, size) -> staging.asFloatBuffer()
                .put(values, (int) (done / WORD), size / WORD));
    }

    /** Copies {@code values} to {@code offset}, and returns this buffer. */
    public DeviceBuffer write(long offset, int[] values) {
        return write(offset, (long) WORD * values.length, (staging, done, size) -> staging.asIntBuffer()
                .put(values, (int) (done / WORD), size / WORD));
    }

    /** Copies the remaining bytes of {@code source}, whose position stays, and returns this buffer. */
    public DeviceBuffer write(long offset, ByteBuffer source) {
        return write(
                offset,
                source.remaining(),
                (staging, done, size) -> staging.put(0, source, source.position() + (int) done, size));
    }

    /** Fills {@code destination} with the floats from {@code offset} on. */
    public void read(long offset, float[] destination) {
        read(offset, (long) WORD * destination.length, (staging, done, size) -> staging.asFloatBuffer()
                .get(destination, (int) (done / WORD), size / WORD));
    }

    /** Fills {@code destination} with the ints from {@code offset} on. */
    public void read(long offset, int[] destination) {
        read(offset, (long) WORD * destination.length, (staging, done, size) -> staging.asIntBuffer()
                .get(destination, (int) (done / WORD), size / WORD));
    }

    /** Fills the remaining bytes of {@code destination}, whose position stays. */
    public void read(long offset, ByteBuffer destination) {
        read(
                offset,
                destination.remaining(),
                (staging, done, size) -> destination.put(destination.position() + (int) done, staging, 0, size));
    }

    /** Returns {@code count} floats from {@code offset} on. */
    public float[] readFloats(long offset, int count) {
        checkRange(offset, (long) WORD * count);
        float[] values = new float[count];
        read(offset, values);
        return values;
    }

    /** Returns {@code count} ints from {@code offset} on. */
    public int[] readInts(long offset, int count) {
        checkRange(offset, (long) WORD * count);
        int[] values = new int[count];
        read(offset, values);
        return values;
    }

    /** Queues setting every 32-bit word to {@code word}, and returns this buffer. */
    public DeviceBuffer fill(int word) {
        return fill(0, bytes, word);
    }

    /** Queues setting the 32-bit words in a range to {@code word}, and returns this buffer. */
    public DeviceBuffer fill(long offset, long length, int word) {
        if (offset % WORD != 0 || length % WORD != 0) {
            throw new IllegalArgumentException(
                    "a fill needs whole 4-byte words, not " + length + " bytes at offset " + offset);
        }
        synchronized (device.lock) {
            checkRange(offset, length);
            if (length > 0) {
                memory.fill(offset, length, word);
                device.bytesCopied += length;
            }
            return this;
        }
    }

    /** Queues a copy to a buffer of the same device. The two ranges must not overlap. */
    public void copyTo(long offset, DeviceBuffer destination, long destinationOffset, long length) {
        synchronized (device.lock) {
            Driver.Memory target = destination.memoryOn(device);
            checkRange(offset, length);
            destination.checkRange(destinationOffset, length);
            if (destination == this && Math.abs(offset - destinationOffset) < length) {
                throw new IllegalArgumentException("the source and the destination of a copy overlap");
            }
            if (length > 0) {
                memory.copyTo(offset, target, destinationOffset, length);
                device.bytesCopied += length;
            }
        }
    }

    /** Frees the memory, unless it is a host program's. Commands already queued still run. */
    @Override
    public void close() {
        synchronized (device.lock) {
            if (!closed) {
                closed = true;
                device.forget(this, owned ? bytes : 0);
                if (owned) {
                    memory.free();
                }
            }
        }
    }

    Driver.Memory memoryOn(Device user) {
        if (user != device) {
            throw new IllegalArgumentException("the buffer belongs to another Device, on " + device);
        }
        checkRange(0, 0);
        return memory;
    }

    private void checkRange(long offset, long length) {
        synchronized (device.lock) {
            device.checkOpen();
            if (closed) {
                throw new IllegalStateException("the buffer is closed");
            }
            Objects.checkFromIndexSize(offset, length, bytes);
        }
    }

    private DeviceBuffer write(long offset, long length, Chunk produce) {
        synchronized (device.lock) {
            checkRange(offset, length);
            ByteBuffer staging = device.staging();
            for (long done = 0; done < length; done += staging.capacity()) {
                int size = (int) Math.min(staging.capacity(), length - done);
                produce.move(staging, done, size);
                memory.write(offset + done, staging, size);
            }
            device.bytesUploaded += length;
            return this;
        }
    }

    private void read(long offset, long length, Chunk consume) {
        synchronized (device.lock) {
            checkRange(offset, length);
            ByteBuffer staging = device.staging();
            for (long done = 0; done < length; done += staging.capacity()) {
                int size = (int) Math.min(staging.capacity(), length - done);
                memory.read(offset + done, staging, size);
                consume.move(staging, done, size);
            }
            device.bytesDownloaded += length;
        }
    }

    /** Moves {@code size} bytes between the staging buffer and the caller's data, {@code done} bytes into it. */
    private interface Chunk {
        void move(ByteBuffer staging, long done, int size);
    }
}
