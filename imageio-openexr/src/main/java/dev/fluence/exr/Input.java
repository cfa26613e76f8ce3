package dev.fluence.exr;

import java.io.IOException;

/** A buffered cursor over a file, which allocates nothing for bytes that the file does not hold. */
final class Input {
    private final Source source;
    private final String name;
    private final byte[] buffer = new byte[1024];
    private long bufferStart;
    private int bufferLength;
    private long position;

    Input(Source source, String name) {
        this.source = source;
        this.name = name;
    }

    long position() {
        return position;
    }

    void seek(long newPosition) {
        position = newPosition;
    }

    /** Refuses the file unless {@code count} more bytes follow; {@code what} names them. */
    void require(long count, String what) throws IOException {
        if (!hasMore(count)) {
            throw truncated(what);
        }
    }

    boolean hasMore(long count) throws IOException {
        return position >= 0 && count >= 0 && position + count >= 0 && source.holds(position + count);
    }

    int readByte(String what) throws IOException {
        if (position < bufferStart || position >= bufferStart + bufferLength) {
            require(1, what);
            bufferStart = position;
            bufferLength = source.read(position, buffer, 0, buffer.length);
            if (bufferLength <= 0) {
                throw truncated(what);
            }
        }
        return buffer[(int) (position++ - bufferStart)] & 0xff;
    }

    int readInt(String what) throws IOException {
        return readByte(what) | readByte(what) << 8 | readByte(what) << 16 | readByte(what) << 24;
    }

    long readLong(String what) throws IOException {
        return Integer.toUnsignedLong(readInt(what)) | (long) readInt(what) << 32;
    }

    byte[] readBytes(int count, String what) throws IOException {
        require(count, what);
        byte[] bytes = new byte[count];
        for (int done = 0; done < count; ) {
            int read = source.read(position, bytes, done, count - done);
            if (read <= 0) {
                throw truncated(what);
            }
            done += read;
            position += read;
        }
        return bytes;
    }

    ExrException refuse(String reason) {
        return new ExrException(name + ": " + reason);
    }

    ExrException damaged(String fault) {
        return refuse(fault + "; the file is damaged, so copy or export it again");
    }

    private ExrException truncated(String what) {
        return refuse("the file ends before the end of " + what + " (byte " + Long.toUnsignedString(position)
                + "); it is truncated or damaged, so copy or export it again");
    }
}
