package dev.fluence.exr.codec;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;

/** Reads bits, the highest of each byte first. */
final class Bits {
    /** The most bits that one 8-byte load gives at every alignment. */
    static final int MAX_PEEK = 57;

    private final ByteBuffer padded;
    private final long length;
    private long position;

    Bits(Bytes in) throws DataFormatException {
        length = 8L * in.remaining();
        padded = ByteBuffer.allocate(in.remaining() + Long.BYTES);
        in.copyTo(padded.array(), 0, in.remaining());
    }

    long position() {
        return position;
    }

    /** Returns the next bits without using them up. Those past the end are zero. */
    long peek(int count) {
        return padded.getLong((int) (position >> 3)) << (position & 7) >>> (Long.SIZE - count);
    }

    void skip(int count) throws DataFormatException {
        position += count;
        Bytes.check(position <= length, "the Huffman data ends early");
    }

    int read(int count) throws DataFormatException {
        int value = (int) peek(count);
        skip(count);
        return value;
    }

    void skipToByte() {
        position = (position + 7) & ~7L;
    }
}
