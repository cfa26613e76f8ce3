package dev.fluence.geometry;

import dev.fluence.math.Box;
import java.util.function.IntPredicate;

/** The things that a BVH is built over, each with its box, in one array that the builder reorders. */
final class Primitives {
    private static final int SIZE = 8;
    private static final int MAX_COUNT = 150_000_000;

    private final float[] records;
    private int count;
    private boolean onlyTriangles = true;

    Primitives(long capacity) {
        if (capacity > MAX_COUNT) {
            throw new IllegalArgumentException("the scene has " + capacity + " triangles, and the limit is " + MAX_COUNT
                    + "; place repeated objects as instances");
        }
        records = new float[(int) capacity * SIZE];
    }

    /** Adds a sphere or an instance, or one triangle of the surface that a {@link Bvh#PACKET} link names. */
    void add(Box box, int link, int triangle) {
        int at = SIZE * count++;
        for (int axis = 0; axis < 3; axis++) {
            records[at + axis] = box.min.get(axis);
            records[at + 3 + axis] = box.max.get(axis);
        }
        records[at + 6] = Float.intBitsToFloat(link);
        records[at + 7] = Float.intBitsToFloat(triangle);
        onlyTriangles &= Bvh.kind(link) == Bvh.PACKET;
    }

    int count() {
        return count;
    }

    int link(int i) {
        return Float.floatToRawIntBits(records[SIZE * i + 6]);
    }

    int triangle(int i) {
        return Float.floatToRawIntBits(records[SIZE * i + 7]);
    }

    boolean isTriangle(int i) {
        return onlyTriangles || Bvh.kind(link(i)) == Bvh.PACKET;
    }

    float center(int i, int axis) {
        return 0.5f * (records[SIZE * i + axis] + records[SIZE * i + 3 + axis]);
    }

    void addTo(Box box, int i) {
        int at = SIZE * i;
        box.include(records[at], records[at + 1], records[at + 2], records[at + 3], records[at + 4], records[at + 5]);
    }

    /** Moves those of a range that pass the test to its front, and returns where the others begin. */
    int partition(int begin, int end, IntPredicate goesFirst) {
        int front = begin;
        int back = end - 1;
        while (true) {
            while (front <= back && goesFirst.test(front)) {
                front++;
            }
            while (front <= back && !goesFirst.test(back)) {
                back--;
            }
            if (front > back) {
                return front;
            }
            swap(front++, back--);
        }
    }

    private void swap(int i, int j) {
        for (int k = 0; k < SIZE; k++) {
            float kept = records[SIZE * i + k];
            records[SIZE * i + k] = records[SIZE * j + k];
            records[SIZE * j + k] = kept;
        }
    }
}
