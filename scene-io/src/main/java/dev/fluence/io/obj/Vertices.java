package dev.fluence.io.obj;

import dev.fluence.io.image.Encoding;
import dev.fluence.io.material.Paints;
import dev.fluence.io.source.FloatList;
import org.joml.Vector3d;

/** The numbered lists that an OBJ file's faces refer to. */
final class Vertices {
    /** Stands for a texture coordinate or normal that a corner lacks. */
    static final int NONE = -1;

    final FloatList positions = new FloatList();
    final FloatList uvs = new FloatList();
    final FloatList normals = new FloatList();

    // As far as the last vertex that has one. NaN marks a vertex with none.
    private final FloatList colors = new FloatList();
    private boolean colorsAreBytes;

    // Sums of face normals, one for each position in each smoothing group.
    private final FloatList smoothNormals = new FloatList();
    private final CornerTable smoothed = new CornerTable(1);
    private final int[] smoothingKey = new int[1];
    private final Vector3d toNext = new Vector3d();
    private final Vector3d toPrevious = new Vector3d();

    /** Gives the newest position an sRGB colour. */
    void color(float red, float green, float blue) {
        while (colors.size() < positions.size() - 3) {
            colors.add(Float.NaN);
        }
        colors.add(red);
        colors.add(green);
        colors.add(blue);
        colorsAreBytes |= Math.max(red, Math.max(green, blue)) >= 2;
    }

    boolean hasColor(int position) {
        return 3 * position < colors.size() && !Float.isNaN(colors.get(3 * position));
    }

    float linearColor(int position, int channel) {
        return hasColor(position)
                ? Encoding.SRGB.toLinear(
                        Paints.clamp(colors.get(3 * position + channel) / (colorsAreBytes ? 255 : 1), 1))
                : 1;
    }

    /**
     * Adds a face's normal to that of one of its corners, weighted by the corner's angle (Thuermer and Wuethrich 1998),
     * and returns the number of that normal. Such numbers count down from below {@link #NONE}.
     */
    int smoothNormal(int previous, int position, int next, int group) {
        smoothingKey[0] = group;
        int slot = smoothed.number(position, smoothingKey);
        while (smoothNormals.size() < 3 * slot + 3) {
            smoothNormals.add(0);
        }
        double cosine = edge(position, next, toNext).dot(edge(position, previous, toPrevious));
        Vector3d normal = toNext.cross(toPrevious);
        double sine = normal.length();
        for (int axis = 0; sine > 0 && axis < 3; axis++) {
            float share = (float) (normal.get(axis) / sine * StrictMath.atan2(sine, cosine));
            smoothNormals.set(3 * slot + axis, smoothNormals.get(3 * slot + axis) + share);
        }
        return NONE - 1 - slot;
    }

    /** Returns a coordinate of a given or a smoothed normal. With {@link #NONE} it is zero, which means flat. */
    float normal(int normal, int axis) {
        if (normal == NONE) {
            return 0;
        }
        return normal > NONE ? normals.get(3 * normal + axis) : smoothNormals.get(3 * (NONE - 1 - normal) + axis);
    }

    private Vector3d edge(int from, int to, Vector3d dest) {
        return dest.set(positions.get(3 * to), positions.get(3 * to + 1), positions.get(3 * to + 2))
                .sub(positions.get(3 * from), positions.get(3 * from + 1), positions.get(3 * from + 2));
    }
}
