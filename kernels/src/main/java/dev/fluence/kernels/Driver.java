package dev.fluence.kernels;

import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a back end must do for one open device. {@link Device} checks the arguments, serialises the calls and tracks
 * lifetimes. Commands run in the order given. Offsets and sizes are in bytes, and sizes are positive.
 */
interface Driver {
    /** Returns null when the device has too little memory. */
    @Nullable
    Memory allocate(long bytes);

    /** Returns the free memory, or the total where the API cannot tell what is free. */
    long freeBytes(long bytesHeld);

    Program load(ProgramSource source);

    void finish();

    void close();

    /** One allocation. Host buffers are direct, and transfers have ended when the call returns. */
    interface Memory {
        void write(long offset, ByteBuffer source, int bytes);

        void read(long offset, ByteBuffer destination, int bytes);

        void fill(long offset, long bytes, int word);

        void copyTo(long offset, Memory destination, long destinationOffset, long bytes);

        void free();
    }

    /** One compiled program. */
    interface Program {
        EntryPoint find(String name);

        void unload();
    }

    /** One kernel of a program. */
    interface EntryPoint {
        int parameterCount();

        int maxGroupSize();

        /** Each argument is a {@link Memory}, an Integer, a Float or a Long. */
        void launch(int groups, int groupSize, List<Object> arguments);
    }
}
