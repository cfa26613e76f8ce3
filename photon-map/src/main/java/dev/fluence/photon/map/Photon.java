package dev.fluence.photon.map;

import dev.fluence.math.Rgb;
import org.joml.Vector3f;

/** One photon, unpacked. In a buffer it is a record of floats: its position, then the rest as payload. */
public final class Photon {
    /** Floats in a record: position, flux, direction, and one word of normal, depth and flags. */
    public static final int PLAIN_SIZE = 8;
    /** Floats in a record that also holds {@link #history}. */
    public static final int WEIGHTED_SIZE = PLAIN_SIZE + 2;

    private static final int DIRECTION_BITS = 16;
    private static final int NORMAL_BITS = 8;
    private static final int MAX_DEPTH = (1 << 13) - 1;

    public final Vector3f position = new Vector3f();
    /** Its share of the light, with all of the pass's photons counted. */
    public final Rgb flux = new Rgb();
    /** The direction that it came from. */
    public final Vector3f back = new Vector3f();
    /** The surface's normal, on the side that it landed on. */
    public final Vector3f normal = new Vector3f();
    /** The number of surfaces that it has reached, this one included. */
    public int depth;
    /** Whether it has met only mirrors and smooth glass before. */
    public boolean caustic;
    /** Whether it has taken a blunt bounce, after which its light has no fine pattern. */
    public boolean soft;
    /** Whether it left a point, spot or distant light. */
    public boolean fromSingular;
    /** What multiple importance sampling needs to know of its path. */
    public final History history = new History();

    int normalCode;
    private int backCode;

    /** Writes a record of {@code size} floats. */
    public void store(float[] buffer, int at, int size) {
        buffer[at] = position.x;
        buffer[at + 1] = position.y;
        buffer[at + 2] = position.z;
        buffer[at + 3] = flux.r;
        buffer[at + 4] = flux.g;
        buffer[at + 5] = flux.b;
        buffer[at + 6] = Float.intBitsToFloat(Octahedral.encode(back.x, back.y, back.z, DIRECTION_BITS));
        int flags = Math.min(depth, MAX_DEPTH) << 3 | (soft ? 4 : 0) | (caustic ? 2 : 0) | (fromSingular ? 1 : 0);
        buffer[at + 7] = Float.intBitsToFloat(flags << 16 | code(normal));
        if (size == WEIGHTED_SIZE) {
            buffer[at + 8] = history.unmerged;
            buffer[at + 9] = history.merged;
        }
    }

    /** Returns the code that a record holds for a normal. */
    static int code(Vector3f normal) {
        return Octahedral.encode(normal.x, normal.y, normal.z, NORMAL_BITS);
    }

    /** Reads a record of {@code size} floats. */
    public void load(float[] buffer, int at, int size) {
        position.set(buffer[at], buffer[at + 1], buffer[at + 2]);
        loadLight(buffer, at, size);
        unpackDirections();
    }

    /** Reads all of a record but the position, and leaves its two directions packed. */
    void loadLight(float[] buffer, int at, int size) {
        flux.set(buffer[at + 3], buffer[at + 4], buffer[at + 5]);
        backCode = Float.floatToRawIntBits(buffer[at + 6]);
        int word = Float.floatToRawIntBits(buffer[at + 7]);
        normalCode = word & 0xffff;
        depth = word >>> 19;
        soft = (word >>> 16 & 4) != 0;
        caustic = (word >>> 16 & 2) != 0;
        fromSingular = (word >>> 16 & 1) != 0;
        if (size == WEIGHTED_SIZE) {
            history.unmerged = buffer[at + 8];
            history.merged = buffer[at + 9];
        }
    }

    void unpackDirections() {
        Octahedral.decode(backCode, DIRECTION_BITS, back);
        Octahedral.decode(normalCode, NORMAL_BITS, normal);
    }
}
