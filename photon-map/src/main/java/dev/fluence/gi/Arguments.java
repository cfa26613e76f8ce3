package dev.fluence.gi;

import java.util.Objects;
import org.joml.Vector3f;

/** Argument checks. Each message names the argument at fault, and a check that passes allocates nothing. */
final class Arguments {
    private Arguments() {}

    static void inRange(int value, int least, int most, String name) {
        if (value < least || value > most) {
            String range = most == Integer.MAX_VALUE ? least + " or more" : "from " + least + " to " + most;
            throw new IllegalArgumentException(name + " must be " + range + ", but is " + value);
        }
    }

    static void finite(Vector3f point, String name) {
        if (!point.isFinite()) {
            throw new IllegalArgumentException(name + " must be finite, but is " + describe(point));
        }
    }

    /** Scales a direction to unit length, in doubles so that no square overflows or vanishes. */
    static void normalize(Vector3f direction, String name) {
        double length = lengthOf(direction);
        if (!(length > 0 && length < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException(name + " must be finite and not zero, but is " + describe(direction));
        }
        direction.set(direction.x / length, direction.y / length, direction.z / length);
    }

    /** Checks an array of x, y, z, and returns how many vectors it holds. */
    static int vectors(float[] values, boolean areDirections, String name) {
        if (Objects.requireNonNull(values, name).length % 3 != 0) {
            throw new IllegalArgumentException(name + " needs 3 numbers a query, but has " + values.length);
        }
        Vector3f vector = new Vector3f();
        for (int at = 0; at < values.length; at += 3) {
            vector.set(values[at], values[at + 1], values[at + 2]);
            if (!vector.isFinite() || (areDirections && lengthOf(vector) == 0)) {
                throw new IllegalArgumentException(name + "[" + at + ".." + (at + 2) + "] must be finite"
                        + (areDirections ? " and not zero" : "") + ", but is " + describe(vector));
            }
        }
        return values.length / 3;
    }

    static void length(float[] values, int queries, int each, String name) {
        if (Objects.requireNonNull(values, name).length != (long) queries * each) {
            throw new IllegalArgumentException(name + " needs " + each + " numbers a query, " + (long) queries * each
                    + " in all, but has " + values.length);
        }
    }

    private static double lengthOf(Vector3f v) {
        return Math.sqrt((double) v.x * v.x + (double) v.y * v.y + (double) v.z * v.z);
    }

    private static String describe(Vector3f vector) {
        return "(" + vector.x + ", " + vector.y + ", " + vector.z + ")";
    }
}
