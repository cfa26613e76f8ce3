package dev.fluence.gi.store;

import dev.fluence.math.Rgb;
import java.nio.FloatBuffer;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * Irradiance that was estimated beforehand, where a few more photons have landed (Christensen 1999). A record is 18 words:
 * position; normal; radius; clear radius; and four colours: the relayed irradiance, then the direct, the indirect and the
 * caustic. The layout is part of the file format.
 */
public final class Sites {
    public static final int SIZE = 18;
    /** The colour that holds all the light that may still scatter twice: at the site, and where the gather began. */
    public static final int RELAYED = 0;

    private static final int NORMAL = 3;
    private static final int RADIUS = 4;
    private static final int CLEAR_RADIUS = 5;
    private static final int COLORS = 6;
    private static final int NORMAL_BITS = 10;

    private final Table table;
    private final FloatBuffer records;
    private @Nullable SiteIndex index;

    public Sites(Table table) {
        this.table = table;
        this.records = table.records();
    }

    /** Writes where a site is. */
    public static void place(float[] dest, int site, Vector3f position, Vector3f normal) {
        int at = site * SIZE;
        dest[at] = position.x;
        dest[at + 1] = position.y;
        dest[at + 2] = position.z;
        dest[at + NORMAL] = Float.intBitsToFloat(PackedDirection.pack(normal, NORMAL_BITS));
    }

    /** Writes the radius of a site's estimate, and the radius, no greater, within which no wall crosses its surface. */
    public static void setRadii(float[] dest, int site, float radius, float clearRadius) {
        dest[site * SIZE + RADIUS] = radius;
        dest[site * SIZE + CLEAR_RADIUS] = clearRadius;
    }

    /** Adds to one colour of a site: {@link #RELAYED}, or one of the {@link Parts}. */
    public static void add(float[] dest, int site, int color, Rgb irradiance) {
        int at = site * SIZE + offset(color);
        dest[at] += irradiance.r;
        dest[at + 1] += irradiance.g;
        dest[at + 2] += irradiance.b;
    }

    public Table table() {
        return table;
    }

    /** Returns the index, which is made when it is first wanted. */
    public synchronized SiteIndex index() {
        if (index == null) {
            index = new SiteIndex(this);
        }
        return index;
    }

    public Vector3f position(int site, Vector3f dest) {
        return dest.set(records.get(site * SIZE), records.get(site * SIZE + 1), records.get(site * SIZE + 2));
    }

    public Vector3f normal(int site, Vector3f dest) {
        return PackedDirection.unpack(Float.floatToRawIntBits(records.get(site * SIZE + NORMAL)), NORMAL_BITS, dest);
    }

    /** Returns the cosine between the site's normal and a unit vector. */
    public float alignment(int site, Vector3f normal) {
        return PackedDirection.dot(Float.floatToRawIntBits(records.get(site * SIZE + NORMAL)), NORMAL_BITS, normal);
    }

    public float radius(int site) {
        return records.get(site * SIZE + RADIUS);
    }

    public float clearRadius(int site) {
        return records.get(site * SIZE + CLEAR_RADIUS);
    }

    /** Adds one colour of a site to {@code dest}: {@link #RELAYED}, or one of the {@link Parts}. */
    public Rgb addTo(int site, int color, Rgb dest) {
        int at = site * SIZE + offset(color);
        return dest.set(dest.r + records.get(at), dest.g + records.get(at + 1), dest.b + records.get(at + 2));
    }

    private static int offset(int color) {
        return COLORS + 3 * (Integer.SIZE - Integer.numberOfLeadingZeros(color));
    }
}
