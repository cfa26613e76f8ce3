package dev.fluence.photon.device.pack;

import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.DeviceException;
import dev.fluence.sampling.Distribution;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.IntSupplier;

/**
 * The contents of the one buffer that holds a scene on a device: see {@code records.h}. Each {@code add} returns an offset
 * in words, which is 0 for nothing. Arrays are not copied before the upload, and one that is added twice is stored once.
 */
public final class Arena {
    private static final int ROOT_WORDS = 16;
    // Small parts travel together, for each transfer has its price.
    private static final int BATCH_BYTES = 1 << 20;

    /** Copies a range of some words to the buffer's position, and leaves that as it is. */
    private interface Source {
        void copy(int from, int count, ByteBuffer dest);
    }

    private record Part(int words, Source source) {}

    private final int[] root = new int[ROOT_WORDS];
    private final List<Part> parts = new ArrayList<>();
    private final IdentityHashMap<Object, Integer> known = new IdentityHashMap<>();
    private long size;

    Arena() {
        add(root);
    }

    /** Sets the record at the start. */
    void setRoot(Fields fields) {
        System.arraycopy(fields.toArray(), 0, root, 0, fields.size());
    }

    public int add(Fields fields) {
        return append(partOf(fields.toArray()));
    }

    int add(int[] values) {
        return once(values, () -> append(partOf(values)));
    }

    int add(float[] values) {
        return once(
                values,
                () -> append(new Part(values.length, (from, count, dest) -> dest.asFloatBuffer()
                        .put(values, from, count))));
    }

    int add(byte[] values) {
        Source source = (from, count, dest) ->
                dest.put(dest.position(), values, 4 * from, Math.min(4 * count, values.length - 4 * from));
        return once(values, () -> append(new Part(Math.toIntExact((values.length + 3L) / 4), source)));
    }

    /** Returns the offset of the record that stands for an object, which {@code adder} adds the first time. */
    int once(Object key, IntSupplier adder) {
        Integer offset = known.get(key);
        if (offset == null) {
            offset = adder.getAsInt();
            known.put(key, offset);
        }
        return offset;
    }

    /** Returns the two fields of a {@code DistributionRecord}. */
    Fields distribution(Distribution distribution) {
        return new Fields().put(add(distribution.cumulative())).put(distribution.size());
    }

    /** Copies everything into a new buffer, or throws a {@link DeviceException} that says how much would fit. */
    public DeviceBuffer upload(Device device) {
        DeviceBuffer buffer = allocate(device);
        ByteBuffer batch = ByteBuffer.allocate(BATCH_BYTES).order(ByteOrder.nativeOrder());
        long sent = 0;
        for (Part part : parts) {
            for (int done = 0; done < part.words; ) {
                int count = Math.min(part.words - done, batch.remaining() / Integer.BYTES);
                part.source.copy(done, count, batch);
                batch.position(batch.position() + count * Integer.BYTES);
                done += count;
                if (!batch.hasRemaining()) {
                    buffer.write(sent, batch.clear());
                    sent += BATCH_BYTES;
                }
            }
        }
        return buffer.write(sent, batch.flip());
    }

    private DeviceBuffer allocate(Device device) {
        long most = Math.min(
                (long) Integer.BYTES * Integer.MAX_VALUE,
                Math.min(device.availableBytes(), device.info().maxBufferBytes()));
        if (size * Integer.BYTES > most) {
            throw new DeviceException(String.format(
                    Locale.ROOT,
                    "the scene needs %,d bytes on %s, which does not fit; %,d would. Use smaller textures, more instances, or the CPU",
                    size * Integer.BYTES,
                    device,
                    most));
        }
        return device.allocate(size * Integer.BYTES);
    }

    private static Part partOf(int[] values) {
        return new Part(values.length, (from, count, dest) -> dest.asIntBuffer().put(values, from, count));
    }

    // An offset that overflows is never used, for such an arena cannot be uploaded.
    private int append(Part part) {
        if (part.words == 0) {
            return 0;
        }
        parts.add(part);
        size += part.words;
        return (int) (size - part.words);
    }
}
