package dev.fluence.io.ply;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.IntList;
import dev.fluence.io.source.Place;
import dev.fluence.io.source.TextScanner;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The numbers after a PLY header, one at a time. */
final class PlyData {
    private static final int TRIANGLE_BYTES = 1 + 3 * Integer.BYTES;

    private final TextScanner text;
    private final boolean ascii;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    private int position;
    private int limit;

    PlyData(TextScanner text, @Nullable ByteOrder order) {
        this.text = text;
        this.ascii = order == null;
        buffer.order(order == null ? ByteOrder.nativeOrder() : order);
    }

    Place place() {
        return ascii ? text.place() : Place.of(text.place().file());
    }

    double read(Scalar type) {
        if (ascii) {
            if (!text.skipWhitespace()) {
                throw truncated();
            }
            return text.number();
        }
        int at = take(type.bytes);
        return switch (type) {
            case CHAR -> buffer.get(at);
            case UCHAR -> buffer.get(at) & 0xff;
            case SHORT -> buffer.getShort(at);
            case USHORT -> buffer.getChar(at);
            case INT -> buffer.getInt(at);
            case UINT -> Integer.toUnsignedLong(buffer.getInt(at));
            case FLOAT -> buffer.getFloat(at);
            case DOUBLE -> buffer.getDouble(at);
        };
    }

    /** Reads a whole number. The types that nearly all faces use go first, and never through a double. */
    int readInt(Scalar type) {
        if (!ascii && type == Scalar.INT) {
            return buffer.getInt(take(Integer.BYTES));
        }
        if (!ascii && type == Scalar.UCHAR) {
            return buffer.get(take(1)) & 0xff;
        }
        double value = read(type);
        if (value != (int) value) {
            throw place().error(value + " cannot be a count or a vertex index", BadInput.FETCH_AGAIN);
        }
        return (int) value;
    }

    int readCount(Scalar type) {
        int count = readInt(type);
        if (count < 0) {
            throw place().error("a list has " + count + " entries", BadInput.FETCH_AGAIN);
        }
        return count;
    }

    /**
     * Reads faces that are a byte of 3 and three ints below {@code vertexCount}, as nearly all binary faces are, and
     * returns how many. It stops before any other face, and at the end of its buffer.
     */
    int readTriangles(int most, int vertexCount, IntList indices) {
        int count = 0;
        while (count < most && limit - position >= TRIANGLE_BYTES && buffer.get(position) == 3) {
            int a = buffer.getInt(position + 1);
            int b = buffer.getInt(position + 5);
            int c = buffer.getInt(position + 9);
            if ((a | b | c) < 0 || Math.max(a, Math.max(b, c)) >= vertexCount) {
                break;
            }
            indices.add(a);
            indices.add(b);
            indices.add(c);
            position += TRIANGLE_BYTES;
            count++;
        }
        return count;
    }

    /** Reads up to {@code most} whole rows of {@code width} binary floats from its buffer, and returns how many. */
    int readFloatRows(int most, int width, float[] rows) {
        int count = Math.min(most, Math.min(rows.length, (limit - position) / Float.BYTES) / width);
        if (count > 0) {
            buffer.position(position).asFloatBuffer().get(rows, 0, count * width);
        }
        position += count * width * Float.BYTES;
        return count;
    }

    void skip(PlyHeader.Property property) {
        Scalar countType = property.countType();
        for (int left = countType == null ? 1 : readCount(countType); left > 0; left--) {
            if (!ascii) {
                take(property.type().bytes);
            } else if (!text.skipWhitespace() || text.word().isEmpty()) {
                throw truncated();
            }
        }
    }

    private int take(int bytes) {
        if (limit - position < bytes) {
            refill(bytes);
        }
        position += bytes;
        return position - bytes;
    }

    private void refill(int bytes) {
        byte[] array = buffer.array();
        System.arraycopy(array, position, array, 0, limit - position);
        limit -= position;
        position = 0;
        while (limit < bytes) {
            int count = text.readBytes(array, limit, array.length - limit);
            if (count < 0) {
                throw truncated();
            }
            limit += count;
        }
    }

    private BadInput truncated() {
        return place().error("the file is truncated: it holds less than its header promises", BadInput.FETCH_AGAIN);
    }
}
