package dev.fluence.io.bake;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A glTF 2.0 file being put together: JSON, as maps and lists, and one buffer. */
final class GltfFile {
    private static final int FLOAT = 5126;
    private static final int UNSIGNED_INT = 5125;
    private static final int VERTEX_DATA = 34962;
    private static final int INDEX_DATA = 34963;

    private final Map<String, Object> root = new TreeMap<>();
    private final Map<String, List<Object>> arrays = new TreeMap<>();
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();

    void put(String name, Object value) {
        root.put(name, value);
    }

    /** Appends to one of the top-level arrays, and returns the index there. */
    int add(String array, Object item) {
        List<Object> items = arrays.computeIfAbsent(array, unused -> new ArrayList<>());
        root.put(array, items);
        items.add(item);
        return items.size() - 1;
    }

    /** Returns the accessor of a new vertex attribute. */
    int attribute(float[] values, int width) {
        float[] min = new float[width];
        float[] max = new float[width];
        for (int i = 0; i < values.length; i++) {
            min[i % width] = i < width ? values[i] : Math.min(min[i % width], values[i]);
            max[i % width] = i < width ? values[i] : Math.max(max[i % width], values[i]);
        }
        ByteBuffer bytes = words(values.length);
        bytes.asFloatBuffer().put(values);
        Map<String, Object> accessor = accessor(bytes, VERTEX_DATA, FLOAT, width);
        accessor.putAll(Map.of("min", min, "max", max));
        return add("accessors", accessor);
    }

    int indices(int[] values) {
        ByteBuffer bytes = words(values.length);
        bytes.asIntBuffer().put(values);
        return add("accessors", accessor(bytes, INDEX_DATA, UNSIGNED_INT, 1));
    }

    /** Returns a new texture. */
    int texture(byte[] png) {
        int image = add("images", Map.of("bufferView", view(png, Map.of()), "mimeType", "image/png"));
        int linear = 9729;
        int clamp = 33071;
        int sampler = add("samplers", Map.of("magFilter", linear, "minFilter", linear, "wrapS", clamp, "wrapT", clamp));
        return add("textures", Map.of("source", image, "sampler", sampler));
    }

    /** Writes a .glb, or else a .gltf that holds its buffer as text. */
    void write(OutputStream out, boolean binary) throws IOException {
        if (buffer.size() > 0) {
            Map<String, Object> entry = new TreeMap<>(Map.of("byteLength", buffer.size()));
            if (!binary) {
                String text = Base64.getEncoder().encodeToString(buffer.toByteArray());
                entry.put("uri", "data:application/octet-stream;base64," + text);
            }
            root.put("buffers", List.of(entry));
        }
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        try (JsonGenerator generator = new JsonFactory().createGenerator(json)) {
            writeValue(root, generator);
        }
        if (binary) {
            json.write(" ".repeat(-json.size() & 3).getBytes(UTF_8));
            int length = 20 + json.size() + (buffer.size() > 0 ? 8 + buffer.size() : 0);
            out.write(words(3).put("glTF".getBytes(UTF_8))
                    .putInt(2)
                    .putInt(length)
                    .array());
            writeChunk("JSON", json, out);
            writeChunk("BIN\0", buffer, out);
        } else {
            json.writeTo(out);
        }
    }

    private static void writeChunk(String type, ByteArrayOutputStream content, OutputStream out) throws IOException {
        if (content.size() > 0) {
            out.write(words(2).putInt(content.size()).put(type.getBytes(UTF_8)).array());
            content.writeTo(out);
        }
    }

    private Map<String, Object> accessor(ByteBuffer bytes, int target, int componentType, int width) {
        Map<String, Object> accessor = new TreeMap<>();
        accessor.put("bufferView", view(bytes.array(), Map.of("target", target)));
        accessor.put("componentType", componentType);
        accessor.put("count", bytes.capacity() / 4 / width);
        accessor.put("type", width == 1 ? "SCALAR" : "VEC" + width);
        return accessor;
    }

    private int view(byte[] bytes, Map<String, Object> more) {
        Map<String, Object> view = new TreeMap<>(more);
        view.putAll(Map.of("buffer", 0, "byteOffset", buffer.size(), "byteLength", bytes.length));
        buffer.writeBytes(bytes);
        buffer.writeBytes(new byte[-bytes.length & 3]);
        return add("bufferViews", view);
    }

    private static ByteBuffer words(int count) {
        return ByteBuffer.allocate(Math.multiplyExact(4, count)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void writeValue(Object value, JsonGenerator json) throws IOException {
        if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            // Sorted, so that equal bakes give equal bytes.
            for (Map.Entry<Object, Object> member : new TreeMap<Object, Object>(members).entrySet()) {
                json.writeFieldName(member.getKey().toString());
                writeValue(member.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                writeValue(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof float[] numbers) {
            json.writeStartArray();
            for (float number : numbers) {
                json.writeNumber(number);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }
}
