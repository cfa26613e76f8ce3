package dev.fluence.geometry;

import dev.fluence.math.Box;

/**
 * Boxes in an array of integers, six each: min x, y, z, then max x, y, z. A coordinate is coded so that integers order
 * as the floats do, because Java takes the minimum of two integers in one step and with no branch.
 */
final class Boxes {
    static final int SIZE = 6;
    private static final int LOWEST = encode(Float.NEGATIVE_INFINITY);
    private static final int HIGHEST = encode(Float.POSITIVE_INFINITY);

    private Boxes() {}

    static void set(int[] boxes, int at, Box box) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[at + axis] = encode(box.min.get(axis));
            boxes[at + 3 + axis] = encode(box.max.get(axis));
        }
    }

    static Box get(int[] boxes, int at) {
        Box box = new Box();
        box.min.set(decode(boxes[at]), decode(boxes[at + 1]), decode(boxes[at + 2]));
        box.max.set(decode(boxes[at + 3]), decode(boxes[at + 4]), decode(boxes[at + 5]));
        return box;
    }

    static void clear(int[] boxes, int at) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[at + axis] = HIGHEST;
            boxes[at + 3 + axis] = LOWEST;
        }
    }

    /** Grows one box to hold another. */
    static void include(int[] boxes, int at, int[] others, int other) {
        for (int axis = 0; axis < 3; axis++) {
            boxes[at + axis] = Math.min(boxes[at + axis], others[other + axis]);
            boxes[at + 3 + axis] = Math.max(boxes[at + 3 + axis], others[other + 3 + axis]);
        }
    }

    static float center(int[] boxes, int at, int axis) {
        return 0.5f * (decode(boxes[at + axis]) + decode(boxes[at + 3 + axis]));
    }

    /** Returns half the surface area of a box that is not empty. */
    static double halfArea(int[] boxes, int at) {
        double x = decode(boxes[at + 3]) - decode(boxes[at]);
        double y = decode(boxes[at + 4]) - decode(boxes[at + 1]);
        double z = decode(boxes[at + 5]) - decode(boxes[at + 2]);
        return x * y + y * z + z * x;
    }

    static int encode(float value) {
        return flipNegative(Float.floatToRawIntBits(value));
    }

    static float decode(int code) {
        return Float.intBitsToFloat(flipNegative(code));
    }

    private static int flipNegative(int bits) {
        return bits ^ (bits >> 31 >>> 1);
    }
}
