package dev.fluence.gi.store;

import dev.fluence.math.Rgb;
import java.nio.FloatBuffer;
import org.joml.Vector3f;

/**
 * A photon map. A record is eight words: position; flux; the direction that the photon came from, in 3 x 10 bits; and
 * the surface's normal on that side, in 3 x 8 bits, below its depth. The layout is part of the file format.
 */
public final class StoredPhotons {
    public static final int SIZE = 8;
    /** The most that one buffer can map. */
    public static final int MOST = Integer.MAX_VALUE / (SIZE * Float.BYTES);
    /** A flag above the direction: the photon has bounced, and only off mirrors and smooth glass. */
    public static final int CAUSTIC = 1 << 30;
    /** A flag above the direction: the photon left a point, spot or distant light. */
    public static final int FROM_SINGULAR = 1 << 31;

    private static final int FLUX = 3;
    private static final int BACK = 6;
    private static final int NORMAL = 7;
    private static final int BACK_BITS = 10;
    private static final int NORMAL_BITS = 8;
    private static final int DEPTH_SHIFT = 3 * NORMAL_BITS;
    private static final int MAX_DEPTH = 255;

    private final Table table;
    private final FloatBuffer records;
    private final long paths;

    /** Takes the number of paths from the lights that left these photons. */
    public StoredPhotons(Table table, long paths) {
        this.table = table;
        this.records = table.records();
        this.paths = paths;
    }

    /** Writes the position and flux of the record that begins at {@code at}. */
    public static void write(float[] dest, int at, Vector3f position, Rgb flux) {
        dest[at] = position.x;
        dest[at + 1] = position.y;
        dest[at + 2] = position.z;
        dest[at + FLUX] = flux.r;
        dest[at + FLUX + 1] = flux.g;
        dest[at + FLUX + 2] = flux.b;
    }

    /** Writes the rest of the record. {@code depth} counts the surfaces reached, this one included. */
    public static void writeArrival(float[] dest, int at, Vector3f back, Vector3f normal, int depth, int flags) {
        dest[at + BACK] = Float.intBitsToFloat(flags | PackedDirection.pack(back, BACK_BITS));
        int deepness = Math.min(depth, MAX_DEPTH) << DEPTH_SHIFT;
        dest[at + NORMAL] = Float.intBitsToFloat(deepness | PackedDirection.pack(normal, NORMAL_BITS));
    }

    public Table table() {
        return table;
    }

    public long paths() {
        return paths;
    }

    public Vector3f position(int photon, Vector3f dest) {
        return dest.set(get(photon, 0), get(photon, 1), get(photon, 2));
    }

    public Rgb flux(int photon, Rgb dest) {
        return dest.set(get(photon, FLUX), get(photon, FLUX + 1), get(photon, FLUX + 2));
    }

    public Vector3f back(int photon, Vector3f dest) {
        return PackedDirection.unpack(word(photon, BACK), BACK_BITS, dest);
    }

    public Vector3f normal(int photon, Vector3f dest) {
        return PackedDirection.unpack(word(photon, NORMAL), NORMAL_BITS, dest);
    }

    /** Returns the cosine between the photon's normal and a unit vector. */
    public float alignment(int photon, Vector3f normal) {
        return PackedDirection.dot(word(photon, NORMAL), NORMAL_BITS, normal);
    }

    public int depth(int photon) {
        return word(photon, NORMAL) >>> DEPTH_SHIFT;
    }

    public boolean isFromSingular(int photon) {
        return (word(photon, BACK) & FROM_SINGULAR) != 0;
    }

    /** Returns which of the {@link Parts} the photon's light is. */
    public int part(int photon) {
        if (depth(photon) == 1) {
            return Parts.DIRECT;
        }
        return (word(photon, BACK) & CAUSTIC) != 0 ? Parts.CAUSTIC : Parts.INDIRECT;
    }

    private float get(int photon, int field) {
        return records.get(photon * SIZE + field);
    }

    private int word(int photon, int field) {
        return Float.floatToRawIntBits(get(photon, field));
    }
}
