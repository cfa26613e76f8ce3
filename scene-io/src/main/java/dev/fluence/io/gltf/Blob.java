package dev.fluence.io.gltf;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.IntList;
import dev.fluence.io.source.Place;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;

/** A run of bytes, in a file or in memory. Those in a file take no memory until they are read. */
sealed interface Blob {
    long length();

    /** Returns a part, which the caller has checked to lie within this. */
    Blob slice(long offset, long length);

    /** Returns the bytes, little-endian, in a buffer that is all of its array. */
    default ByteBuffer read(Place place) {
        if (length() > IntList.MAX_LENGTH) {
            throw place.error("one array of the file is over 2 GB", "split the mesh");
        }
        ByteBuffer bytes = ByteBuffer.allocate((int) length()).order(ByteOrder.LITTLE_ENDIAN);
        copyTo(bytes);
        return bytes.clear();
    }

    /** Fills a buffer of this blob's length. */
    void copyTo(ByteBuffer target);

    static Blob of(byte[] bytes) {
        return new InMemory(bytes, 0, bytes.length);
    }

    /** Bytes of an array. */
    record InMemory(byte[] bytes, long start, long length) implements Blob {
        @Override
        public Blob slice(long offset, long length) {
            return new InMemory(bytes, start + offset, length);
        }

        @Override
        public void copyTo(ByteBuffer target) {
            target.put(bytes, (int) start, (int) length);
        }
    }

    /** Bytes of a file. */
    record InFile(Path file, long start, long length) implements Blob {
        // A channel reads through a native buffer as large as the request.
        private static final int MAX_READ = 1 << 20;

        @Override
        public Blob slice(long offset, long length) {
            return new InFile(file, start + offset, length);
        }

        @Override
        public void copyTo(ByteBuffer target) {
            try (FileChannel channel = FileChannel.open(file)) {
                while (target.position() < length) {
                    target.limit((int) Math.min(length, (long) target.position() + MAX_READ));
                    if (channel.read(target, start + target.position()) < 0) {
                        throw new EOFException();
                    }
                }
            } catch (IOException e) {
                throw BadInput.unreadable(Place.of(file), e);
            }
        }
    }
}
