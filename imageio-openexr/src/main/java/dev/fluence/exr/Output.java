package dev.fluence.exr;

import java.io.ByteArrayOutputStream;

/** A growing array of little-endian values. */
final class Output extends ByteArrayOutputStream {
    Output ints(int... values) {
        for (int value : values) {
            for (int shift = 0; shift < 32; shift += 8) {
                write(value >> shift);
            }
        }
        return this;
    }

    Output int64(long value) {
        return ints((int) value, (int) (value >> 32));
    }

    Output floats(float... values) {
        for (float value : values) {
            ints(Float.floatToRawIntBits(value));
        }
        return this;
    }

    Output doubles(double... values) {
        for (double value : values) {
            int64(Double.doubleToRawLongBits(value));
        }
        return this;
    }

    /** Appends a name and the NUL that ends it. */
    Output name(String name) {
        writeBytes(Names.bytes(name));
        write(0);
        return this;
    }

    /** Appends a length, then the bytes. */
    void sized(byte[] bytes) {
        ints(bytes.length).writeBytes(bytes);
    }

    RawAttribute as(String type) {
        return new RawAttribute(type, toByteArray());
    }
}
