package dev.fluence.kdtree;

import java.nio.ByteBuffer;

/** Records of any number of bytes in a buffer. Each whole word is a column, and so is each byte left over. */
final class BufferRecords extends StoredRecords {
    private final ByteBuffer buffer;
    private final int stride;
    private final int wordBytes;
    private final int words;

    BufferRecords(ByteBuffer buffer, CoordinateType type, int dimensions, int stride) {
        super(type, dimensions, stride / type.bytes() + stride % type.bytes());
        this.buffer = buffer;
        this.stride = stride;
        this.wordBytes = type.bytes();
        this.words = stride / wordBytes;
    }

    @Override
    double coordinate(int record, int dimension) {
        int at = record * stride + dimension * wordBytes;
        if (type == CoordinateType.FLOAT) {
            return buffer.getFloat(at);
        }
        return type == CoordinateType.INT ? buffer.getInt(at) : buffer.getDouble(at);
    }

    @Override
    long key(int record, int column) {
        if (column >= words) {
            return buffer.get(record * stride + words * wordBytes + (column - words));
        }
        int at = record * stride + column * wordBytes;
        if (type == CoordinateType.DOUBLE) {
            return column < dimensions ? ordered(buffer.getLong(at)) : buffer.getLong(at);
        }
        return type == CoordinateType.FLOAT && column < dimensions ? ordered(buffer.getInt(at)) : buffer.getInt(at);
    }

    @Override
    void swap(int a, int b) {
        int i = a * stride;
        int j = b * stride;
        int end = i + stride;
        for (; i <= end - Integer.BYTES; i += Integer.BYTES, j += Integer.BYTES) {
            int held = buffer.getInt(i);
            buffer.putInt(i, buffer.getInt(j)).putInt(j, held);
        }
        for (; i < end; i++, j++) {
            byte held = buffer.get(i);
            buffer.put(i, buffer.get(j)).put(j, held);
        }
    }

    @Override
    void copy(int from, StoredRecords target, int to, int count) {
        ((BufferRecords) target).buffer.put(to * stride, buffer, from * stride, count * stride);
    }

    @Override
    StoredRecords allocate(int count) {
        return new BufferRecords(ByteBuffer.allocate(count * stride).order(buffer.order()), type, dimensions, stride);
    }

    @Override
    int capacity() {
        return buffer.capacity() / stride;
    }

    @Override
    boolean isLike(StoredRecords other) {
        return other instanceof BufferRecords that && that.stride == stride;
    }
}
