package dev.fluence.gi.store;

import org.joml.Vector3f;

/** A unit vector as three signed fields of one word, x lowest. A dot product with it needs no unpacking or root. */
final class PackedDirection {
    private PackedDirection() {}

    static int pack(Vector3f direction, int bits) {
        int mask = (1 << bits) - 1;
        int most = mask >> 1;
        return (Math.round(direction.x * most) & mask)
                | (Math.round(direction.y * most) & mask) << bits
                | (Math.round(direction.z * most) & mask) << (2 * bits);
    }

    static Vector3f unpack(int word, int bits, Vector3f dest) {
        return dest.set(field(word, bits, 0), field(word, bits, 1), field(word, bits, 2))
                .normalize();
    }

    static float dot(int word, int bits, Vector3f other) {
        float sum = field(word, bits, 0) * other.x + field(word, bits, 1) * other.y + field(word, bits, 2) * other.z;
        return sum * (1f / ((1 << (bits - 1)) - 1));
    }

    private static float field(int word, int bits, int axis) {
        return word << (Integer.SIZE - (axis + 1) * bits) >> (Integer.SIZE - bits);
    }
}
