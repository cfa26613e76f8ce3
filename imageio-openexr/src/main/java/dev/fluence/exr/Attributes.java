package dev.fluence.exr;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Converts attribute values between their bytes and the Java types that {@link ExrHeader#attributes} lists. */
final class Attributes {
    /** The attributes that say how the pixels are stored. They belong to the reader and the writer. */
    static final Set<String> STRUCTURAL = Set.of(
            "channels",
            "chunkCount",
            "compression",
            "dataWindow",
            "displayWindow",
            "lineOrder",
            "tiles",
            "type",
            "version");

    /** A vector's or matrix's type name, less the letter for its element type, by its number of elements. */
    private static final Map<Integer, String> SHAPES = Map.of(2, "v2", 3, "v3", 9, "m33", 16, "m44");

    private Attributes() {}

    /** Decodes UTF-8, or else Latin-1, which old files use. */
    static String text(byte[] bytes) {
        String utf8 = new String(bytes, StandardCharsets.UTF_8);
        return Arrays.equals(Names.bytes(utf8), bytes) ? utf8 : new String(bytes, StandardCharsets.ISO_8859_1);
    }

    /** Returns the Java form of a value; one of an unknown type or of the wrong size stays as it is. */
    static Object decode(RawAttribute raw) {
        ByteBuffer in = ByteBuffer.wrap(raw.bytes()).order(ByteOrder.LITTLE_ENDIAN);
        return switch (raw.type() + ":" + in.capacity()) {
            case "int:4" -> in.getInt();
            case "float:4" -> in.getFloat();
            case "double:8" -> in.getDouble();
            case "v2i:8", "v3i:12" -> ints(in);
            case "v2f:8", "v3f:12", "m33f:36", "m44f:64" -> floats(in);
            case "v2d:16", "v3d:24", "m33d:72", "m44d:128" -> doubles(in);
            case "box2i:16" -> window(ints(in), raw);
            case "chromaticities:32" -> {
                float[] xy = floats(in);
                yield new Chromaticities(xy[0], xy[1], xy[2], xy[3], xy[4], xy[5], xy[6], xy[7]);
            }
            default ->
                switch (raw.type()) {
                    case "string" -> text(raw.bytes());
                    case "stringvector" -> strings(in, raw);
                    default -> raw;
                };
        };
    }

    static RawAttribute encode(Object value) {
        Output out = new Output();
        if (value instanceof RawAttribute raw) {
            Names.check(raw.type());
            return raw;
        } else if (value instanceof String text) {
            return new RawAttribute("string", Names.bytes(text));
        } else if (value instanceof Integer number) {
            return out.ints(number).as("int");
        } else if (value instanceof Float number) {
            return out.floats(number).as("float");
        } else if (value instanceof Double number) {
            return out.doubles(number).as("double");
        } else if (value instanceof int[] vector && (vector.length == 2 || vector.length == 3)) {
            return out.ints(vector).as(SHAPES.get(vector.length) + "i");
        } else if (value instanceof float[] array && SHAPES.containsKey(array.length)) {
            return out.floats(array).as(SHAPES.get(array.length) + "f");
        } else if (value instanceof double[] array && SHAPES.containsKey(array.length)) {
            return out.doubles(array).as(SHAPES.get(array.length) + "d");
        } else if (value instanceof ExrWindow w) {
            return out.ints(w.x(), w.y(), w.x() + w.width() - 1, w.y() + w.height() - 1)
                    .as("box2i");
        } else if (value instanceof Chromaticities c) {
            out.floats(c.redX(), c.redY(), c.greenX(), c.greenY(), c.blueX(), c.blueY(), c.whiteX(), c.whiteY());
            return out.as("chromaticities");
        } else if (value instanceof List<?> list && list.stream().allMatch(String.class::isInstance)) {
            list.forEach(text -> out.sized(Names.bytes((String) text)));
            return out.as("stringvector");
        }
        throw new IllegalArgumentException("OpenEXR has no attribute type for this "
                + value.getClass().getSimpleName() + "; use a String, Integer, Float or Double");
    }

    private static Object window(int[] box, RawAttribute raw) {
        long width = (long) box[2] - box[0] + 1;
        long height = (long) box[3] - box[1] + 1;
        return ExrWindow.isValid(box[0], width) && ExrWindow.isValid(box[1], height)
                ? new ExrWindow(box[0], box[1], (int) width, (int) height)
                : raw;
    }

    private static Object strings(ByteBuffer in, RawAttribute raw) {
        List<String> strings = new ArrayList<>();
        while (in.hasRemaining()) {
            int length = in.remaining() < 4 ? -1 : in.getInt();
            if (length < 0 || length > in.remaining()) {
                return raw;
            }
            byte[] bytes = new byte[length];
            in.get(bytes);
            strings.add(text(bytes));
        }
        return List.copyOf(strings);
    }

    private static int[] ints(ByteBuffer in) {
        int[] values = new int[in.capacity() / 4];
        in.asIntBuffer().get(values);
        return values;
    }

    private static float[] floats(ByteBuffer in) {
        float[] values = new float[in.capacity() / 4];
        in.asFloatBuffer().get(values);
        return values;
    }

    private static double[] doubles(ByteBuffer in) {
        double[] values = new double[in.capacity() / 8];
        in.asDoubleBuffer().get(values);
        return values;
    }
}
