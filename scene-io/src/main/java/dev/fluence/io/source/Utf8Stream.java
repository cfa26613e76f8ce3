package dev.fluence.io.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;

/** The UTF-8 bytes of a reader's text. */
final class Utf8Stream extends InputStream {
    private static final int CHUNK = 8192;

    private final Reader reader;
    private final char[] chars = new char[CHUNK + 1];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Utf8Stream(Reader reader) {
        this.reader = reader;
    }

    @Override
    public int read() throws IOException {
        return fill() ? pending.get() & 0xff : -1;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, pending.remaining());
        pending.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private boolean fill() throws IOException {
        while (!pending.hasRemaining()) {
            int count = reader.read(chars, 0, CHUNK);
            if (count < 0) {
                return false;
            }
            // The halves of a surrogate pair must be encoded together.
            if (count > 0 && Character.isHighSurrogate(chars[count - 1]) && reader.read(chars, count, 1) > 0) {
                count++;
            }
            pending = UTF_8.encode(CharBuffer.wrap(chars, 0, count));
        }
        return true;
    }
}
