package dev.fluence.photon.map;

import dev.fluence.math.Floats;
import org.joml.Vector3f;

/** Packs unit vectors into a few bits, by unfolding an octahedron into a square (Cigolle et al. 2014). */
final class Octahedral {
    private Octahedral() {}

    /** Returns a code of twice {@code bits} bits. The six axes are kept exactly. */
    static int encode(float x, float y, float z, int bits) {
        float scale = 1 / (Math.abs(x) + Math.abs(y) + Math.abs(z));
        float fold = Floats.max(-z * scale, 0);
        int half = (1 << (bits - 1)) - 1;
        int a = (int) ((x * scale + Math.copySign(fold, x)) * half + half + 0.5f);
        int b = (int) ((y * scale + Math.copySign(fold, y)) * half + half + 0.5f);
        return a << bits | b;
    }

    static Vector3f decode(int code, int bits, Vector3f dest) {
        int half = (1 << (bits - 1)) - 1;
        int mask = (1 << bits) - 1;
        float a = (code >>> bits & mask) - half;
        float b = (code & mask) - half;
        float z = half - Math.abs(a) - Math.abs(b);
        float fold = Floats.max(-z, 0);
        return dest.set(a - Math.copySign(fold, a), b - Math.copySign(fold, b), z)
                .normalize();
    }
}
