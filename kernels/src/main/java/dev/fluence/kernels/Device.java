package dev.fluence.kernels;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One open CUDA or OpenCL device: its buffers, its kernels and one queue that runs commands in order. Get one from
 * {@link Devices}. Any thread may use it. Closing it frees every buffer and kernel that came from it.
 *
 * <pre>{@code
 * try (Device device = Devices.open("opencl"); DeviceBuffer values = device.allocate(4L * count)) {
 *     device.kernel("probe", "countUp").launch(count, values, count);
 *     int[] result = values.readInts(0, count);
 * }
 * }</pre>
 */
public final class Device implements AutoCloseable {
    private static final int STAGING_BYTES = 1 << 20;

    /** Guards this device, its buffers and its kernels. */
    final Object lock = new Object();

    final Driver driver;
    long launches;
    long bytesUploaded;
    long bytesDownloaded;
    long bytesCopied;

    private final DeviceInfo info;
    private final Set<DeviceBuffer> buffers = new LinkedHashSet<>();
    private final Map<String, Driver.Program> programs = new HashMap<>();
    private final Map<List<String>, Kernel> kernels = new HashMap<>();
    private @Nullable ByteBuffer staging;
    private long memoryLimit = Long.MAX_VALUE;
    private long bytesHeld;
    private long peakBytesHeld;
    private boolean closed;

    Device(DeviceInfo info, Driver driver) {
        this.info = info;
        this.driver = driver;
    }

    /** Returns what the driver says about this device. */
    public DeviceInfo info() {
        return info;
    }

    /**
     * Allocates a buffer whose contents are undefined.
     *
     * @throws OutOfDeviceMemoryException if it does not fit
     */
    public DeviceBuffer allocate(long bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("a buffer cannot have " + bytes + " bytes");
        }
        synchronized (lock) {
            checkOpen();
            boolean allowed = bytes <= info.maxBufferBytes() && bytes <= memoryLimit - bytesHeld;
            // Neither API allocates zero bytes.
            Driver.Memory memory = allowed ? driver.allocate(Math.max(bytes, Integer.BYTES)) : null;
            if (memory == null) {
                throw new OutOfDeviceMemoryException(this, "a buffer", bytes);
            }
            bytesHeld += bytes;
            peakBytesHeld = Math.max(peakBytesHeld, bytesHeld);
            return track(new DeviceBuffer(this, memory, bytes, true));
        }
    }

    /** Allocates a buffer that holds a copy of {@code values}. */
    public DeviceBuffer upload(float[] values) {
        return allocate((long) Float.BYTES * values.length).write(0, values);
    }

    /** Allocates a buffer that holds a copy of {@code values}. */
    public DeviceBuffer upload(int[] values) {
        return allocate((long) Integer.BYTES * values.length).write(0, values);
    }

    /**
     * Returns the kernel {@code name} of the program in the file {@code program.cu}. The first call for a program
     * compiles it, which can take seconds; later ones are a look-up.
     */
    public Kernel kernel(String program, String name) {
        synchronized (lock) {
            checkOpen();
            return kernels.computeIfAbsent(List.of(program, name), key -> {
                Driver.Program loaded =
                        programs.computeIfAbsent(program, p -> driver.load(ProgramSource.packed(p, info.backend())));
                return new Kernel(this, name, loaded.find(name));
            });
        }
    }

    /**
     * Returns the kernel {@code name} of a program of your own, which gets the prelude and can include nothing else. The
     * first call for a text compiles it; on CUDA that needs {@code nvcc} on the PATH.
     */
    public Kernel compile(String text, String name) {
        synchronized (lock) {
            checkOpen();
            return kernels.computeIfAbsent(List.of(ProgramSource.USERS, text, name), key -> {
                Driver.Program loaded =
                        programs.computeIfAbsent(text, t -> driver.load(ProgramSource.ofUser(t, info.backend())));
                return new Kernel(this, name, loaded.find(name));
            });
        }
    }

    /** Waits until every command given so far has run. Reading a buffer waits too. */
    public void finish() {
        synchronized (lock) {
            checkOpen();
            driver.finish();
        }
    }

    /** Keeps the buffers allocated here within {@code bytes} in all, to leave room for other users of the device. */
    public void limitMemory(long bytes) {
        if (bytes < 0) {
            throw new IllegalArgumentException("the memory limit cannot be " + bytes + " bytes");
        }
        synchronized (lock) {
            checkOpen();
            memoryLimit = bytes;
        }
    }

    /** Returns about how much more can be allocated. OpenCL does not tell what other programs have taken. */
    public long availableBytes() {
        synchronized (lock) {
            checkOpen();
            return Math.max(0, Math.min(memoryLimit - bytesHeld, driver.freeBytes(bytesHeld)));
        }
    }

    /** Returns the counts of launches and bytes so far. */
    public DeviceCounters counters() {
        synchronized (lock) {
            return new DeviceCounters(launches, bytesUploaded, bytesDownloaded, bytesCopied, bytesHeld, peakBytesHeld);
        }
    }

    /** Frees everything that came from this device, even if some step of that fails. A second call does nothing. */
    @Override
    public void close() {
        synchronized (lock) {
            if (closed) {
                return;
            }
            closed = true;
            Cleanup cleanup = new Cleanup();
            cleanup.run(driver::finish);
            List.copyOf(buffers).forEach(buffer -> cleanup.run(buffer::close));
            programs.values().forEach(program -> cleanup.run(program::unload));
            cleanup.run(driver::close);
            cleanup.throwIfFailed();
        }
    }

    @Override
    public String toString() {
        return info.toString();
    }

    void checkOpen() {
        if (closed) {
            throw new IllegalStateException(info + " is closed");
        }
    }

    DeviceBuffer track(DeviceBuffer buffer) {
        buffers.add(buffer);
        return buffer;
    }

    void forget(DeviceBuffer buffer, long bytesFreed) {
        buffers.remove(buffer);
        bytesHeld -= bytesFreed;
    }

    /** Transfers pass through native memory, so that a slow device never holds the garbage collector up. */
    ByteBuffer staging() {
        if (staging == null) {
            staging = ByteBuffer.allocateDirect(STAGING_BYTES).order(ByteOrder.nativeOrder());
        }
        return staging;
    }
}
