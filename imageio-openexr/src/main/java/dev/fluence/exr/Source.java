package dev.fluence.exr;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import javax.imageio.stream.ImageInputStream;

/** Bytes that can be read at any position. A stream's length may be unknown until its end is reached. */
interface Source {
    /** Tells whether there are at least this many bytes. */
    boolean holds(long length) throws IOException;

    /** Reads some bytes from a position that exists, and returns how many, or -1 at the end. */
    int read(long position, byte[] into, int offset, int length) throws IOException;

    static Source of(SeekableByteChannel channel) throws IOException {
        long size = channel.size();
        return new Source() {
            @Override
            public boolean holds(long length) {
                return length <= size;
            }

            @Override
            public int read(long position, byte[] into, int offset, int length) throws IOException {
                return channel.position(position).read(ByteBuffer.wrap(into, offset, length));
            }
        };
    }

    static Source of(ImageInputStream stream) throws IOException {
        long origin = stream.getStreamPosition();
        long size = stream.length();
        return new Source() {
            private long seen;

            @Override
            public boolean holds(long length) throws IOException {
                if (size >= 0) {
                    return length <= size - origin;
                }
                if (length > seen && length <= Long.MAX_VALUE - origin) {
                    stream.seek(origin + length - 1);
                    if (stream.read() >= 0) {
                        seen = length;
                    }
                }
                return length <= seen;
            }

            @Override
            public int read(long position, byte[] into, int offset, int length) throws IOException {
                stream.seek(origin + position);
                return stream.read(into, offset, length);
            }
        };
    }
}
