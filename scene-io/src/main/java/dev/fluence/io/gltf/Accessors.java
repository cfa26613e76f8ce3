package dev.fluence.io.gltf;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Diagnostics;
import dev.fluence.io.source.IntList;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;

/** Reads the typed arrays of a file. Every size is checked against the bytes that are there before it is allocated. */
final class Accessors {
    /** The most elements in an accessor that has no buffer view, and no other accessor to agree with. */
    static final int MAX_UNBACKED = 1 << 20;

    private static final Map<String, Integer> WIDTHS = Map.of("SCALAR", 1, "VEC2", 2, "VEC3", 3, "VEC4", 4, "MAT4", 16);

    /** Takes one number from a buffer to its place in an array. */
    private interface Sink {
        void put(int index, ByteBuffer data, int at);
    }

    /** Elements in a buffer, {@code stride} bytes apart. */
    private record Rows(ByteBuffer data, int stride) {}

    private final Json root;
    private final Buffers buffers;
    private final Diagnostics diagnostics;
    private final Map<Json, float[]> cache = new HashMap<>();

    Accessors(Json root, Buffers buffers, Diagnostics diagnostics) {
        this.root = root;
        this.buffers = buffers;
        this.diagnostics = diagnostics;
    }

    /** Returns how many numbers there are in each element of the accessor that {@code index} refers to. */
    int width(Json index) {
        Json type = accessor(index).get("type");
        Integer width = WIDTHS.get(type.text());
        if (width == null) {
            throw type.expected("SCALAR, VEC2, VEC3, VEC4 or MAT4");
        }
        return width;
    }

    /** Returns all numbers of an accessor, which must have {@code width} in each element. Do not change them. */
    float[] floats(Json index, int width) {
        checkBacked(accessor(index));
        return floats(index, width, count(accessor(index), width));
    }

    /** As {@link #floats(Json, int)}, for one that must have {@code count} elements. Absent, it gives no numbers. */
    float[] floats(Json index, int width, int count) {
        if (!index.isPresent()) {
            return new float[0];
        }
        Json accessor = accessor(index);
        if (width(index) != width || count(accessor, width) != count) {
            throw index.error("needs " + count + " elements of " + width + " numbers", BadInput.FETCH_AGAIN);
        }
        return cache.computeIfAbsent(accessor, unused -> {
            Component type = Component.of(accessor.get("componentType"));
            boolean normalized = accessor.get("normalized").flag(false);
            Rows rows = rows(accessor, count, width * type.bytes);
            float[] values = new float[count * width];
            fill(accessor, rows, type, width, (i, data, at) -> values[i] = type.read(data, at, normalized));
            repair(values, accessor);
            return values;
        });
    }

    /** Returns an accessor of indices, each of which must be below {@code limit}. */
    int[] indices(Json index, int limit) {
        Json accessor = accessor(index);
        if (width(index) != 1) {
            throw accessor.get("type").expected("SCALAR");
        }
        checkBacked(accessor);
        Component type = Component.of(accessor.get("componentType"));
        int count = count(accessor, 1);
        Rows rows = rows(accessor, count, type.bytes);
        int[] values = new int[count];
        fill(accessor, rows, type, 1, (i, data, at) -> values[i] = below(limit, type.readWhole(data, at), accessor));
        return values;
    }

    /** Returns whether an accessor has plain data of its own. */
    boolean isBacked(Json index) {
        return accessor(index).get("bufferView").isPresent();
    }

    private Json accessor(Json index) {
        return index.in(root.get("accessors"));
    }

    private static int count(Json owner, int width) {
        long count = owner.get("count").whole();
        if (count > IntList.MAX_LENGTH / Math.max(3, width)) {
            throw owner.error("promises " + count + " elements, more than a mesh can have", BadInput.FETCH_AGAIN);
        }
        return (int) count;
    }

    private static void checkBacked(Json accessor) {
        if (!accessor.get("bufferView").isPresent() && accessor.get("count").whole() > MAX_UNBACKED) {
            throw accessor.error("promises over " + MAX_UNBACKED + " elements, and has no data", BadInput.FETCH_AGAIN);
        }
    }

    /** With no buffer view, every element reads the same zeros. */
    private Rows rows(Json owner, int count, int rowBytes) {
        if (!owner.get("bufferView").isPresent() || count == 0) {
            return new Rows(ByteBuffer.allocate(rowBytes), 0);
        }
        Json view = owner.get("bufferView").in(root.get("bufferViews"));
        long declared = view.get("byteStride").whole(0);
        long stride = declared == 0 ? rowBytes : declared;
        if (stride < rowBytes || stride > Short.MAX_VALUE) {
            throw view.get("byteStride").expected("the distance between elements of " + rowBytes + " bytes");
        }
        Blob bytes = buffers.view(view);
        long offset = owner.get("byteOffset").whole(0);
        long length = (count - 1) * stride + rowBytes;
        if (offset + length > bytes.length()) {
            throw owner.error("promises " + count + " elements, more than its data holds", BadInput.FETCH_AGAIN);
        }
        return new Rows(bytes.slice(offset, length).read(owner.place()), (int) stride);
    }

    private void fill(Json accessor, Rows rows, Component type, int width, Sink sink) {
        int count = count(accessor, width);
        for (int row = 0; row < count; row++) {
            copy(rows, row, row, type, width, sink);
        }
        Json sparse = accessor.get("sparse");
        if (sparse.isPresent()) {
            int changes = below(count + 1, sparse.get("count").whole(), sparse);
            Component indexType = Component.of(sparse.get("indices").get("componentType"));
            Rows indices = rows(sparse.get("indices"), changes, indexType.bytes);
            Rows values = rows(sparse.get("values"), changes, width * type.bytes);
            for (int row = 0; row < changes; row++) {
                int target = below(count, indexType.readWhole(indices.data, row * indices.stride), sparse);
                copy(values, row, target, type, width, sink);
            }
        }
    }

    private static void copy(Rows rows, int from, int to, Component type, int width, Sink sink) {
        for (int column = 0; column < width; column++) {
            sink.put(to * width + column, rows.data, from * rows.stride + column * type.bytes);
        }
    }

    private static int below(int limit, long index, Json owner) {
        if (index < 0 || index >= limit) {
            throw owner.error("has the index " + index + ", outside 0 to " + (limit - 1), BadInput.FETCH_AGAIN);
        }
        return (int) index;
    }

    private void repair(float[] values, Json accessor) {
        boolean repaired = false;
        for (int i = 0; i < values.length; i++) {
            if (!Float.isFinite(values[i])) {
                values[i] = 0;
                repaired = true;
            }
        }
        if (repaired) {
            diagnostics.warn(accessor.place(), "NaN or infinite numbers in an accessor count as zero");
        }
    }
}
