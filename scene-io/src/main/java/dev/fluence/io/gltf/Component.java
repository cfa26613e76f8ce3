package dev.fluence.io.gltf;

import java.nio.ByteBuffer;

/** The types of the numbers in a buffer. */
enum Component {
    BYTE(5120, 1, 127),
    UNSIGNED_BYTE(5121, 1, 255),
    SHORT(5122, 2, 32767),
    UNSIGNED_SHORT(5123, 2, 65535),
    UNSIGNED_INT(5125, 4, 0x1p32f),
    FLOAT(5126, 4, 1);

    private final int code;
    private final float one;
    final int bytes;

    Component(int code, int bytes, float one) {
        this.code = code;
        this.bytes = bytes;
        this.one = one;
    }

    static Component of(Json componentType) {
        for (Component component : values()) {
            if (component.code == componentType.whole()) {
                return component;
            }
        }
        throw componentType.expected("one of 5120 to 5123, 5125 and 5126");
    }

    /** Reads a number. A {@code normalized} integer stands for a fraction of its largest value. */
    float read(ByteBuffer data, int at, boolean normalized) {
        if (this == FLOAT) {
            return data.getFloat(at);
        }
        long stored = readWhole(data, at);
        return normalized ? Math.max(-1, stored / one) : (float) stored;
    }

    long readWhole(ByteBuffer data, int at) {
        return switch (this) {
            case BYTE -> data.get(at);
            case UNSIGNED_BYTE -> data.get(at) & 0xff;
            case SHORT -> data.getShort(at);
            case UNSIGNED_SHORT -> data.getChar(at);
            case UNSIGNED_INT -> Integer.toUnsignedLong(data.getInt(at));
            case FLOAT -> (long) data.getFloat(at);
        };
    }
}
