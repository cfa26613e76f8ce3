package dev.fluence.exr.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.DataFormatException;

/** A little-endian cursor over compressed data, for which running out is a format error. */
final class Bytes {
    private final ByteBuffer buffer;

    Bytes(byte[] bytes) {
        this(ByteBuffer.wrap(bytes));
    }

    private Bytes(ByteBuffer buffer) {
        this.buffer = buffer.order(ByteOrder.LITTLE_ENDIAN);
    }

    static void check(boolean condition, String fault) throws DataFormatException {
        if (!condition) {
            throw new DataFormatException(fault);
        }
    }

    static void putShort(byte[] bytes, int at, int value) {
        bytes[at] = (byte) value;
        bytes[at + 1] = (byte) (value >> 8);
    }

    static void putInt(byte[] bytes, int at, int value) {
        putShort(bytes, at, value);
        putShort(bytes, at + 2, value >> 16);
    }

    int remaining() {
        return buffer.remaining();
    }

    int unsignedByte() throws DataFormatException {
        return need(1).get() & 0xff;
    }

    int unsignedShort() throws DataFormatException {
        return need(2).getShort() & 0xffff;
    }

    long unsignedInt() throws DataFormatException {
        return Integer.toUnsignedLong(need(4).getInt());
    }

    /** Reads a 64-bit field that counts things in one chunk, and so must fit in an int. */
    int count() throws DataFormatException {
        long count = need(8).getLong();
        check(count >= 0 && count <= Integer.MAX_VALUE, "a size is out of range");
        return (int) count;
    }

    void copyTo(byte[] into, int at, int count) throws DataFormatException {
        need(count).get(into, at, count);
    }

    /** Splits off the next bytes. */
    Bytes take(long count) throws DataFormatException {
        Bytes part = new Bytes(need(count).slice(buffer.position(), (int) count));
        buffer.position(buffer.position() + (int) count);
        return part;
    }

    ByteBuffer rest() {
        return buffer;
    }

    private ByteBuffer need(long count) throws DataFormatException {
        check(count >= 0 && count <= buffer.remaining(), "the data ends early");
        return buffer;
    }
}
