package dev.fluence.geometry;

import dev.fluence.math.Box;
import java.util.function.IntPredicate;

/** The things that a BVH is built over, each with its box, in one array that the builder reorders. */
final class Primitives {
    private static final int SIZE = Boxes.SIZE + 2;
    private static final int MAX_COUNT = 150_000_000;

    private int[] records;
    private int count;
    private boolean onlyTriangles = true;

    Primitives(long capacity) {
        if (capacity > MAX_COUNT) {
            throw new IllegalArgumentException("the scene has " + capacity + " triangles, and the limit is " + MAX_COUNT
                    + "; place repeated objects as instances");
        }
        records = new int[(int) capacity * SIZE];
    }

    /** Adds a sphere or an instance, or one triangle of the surface that a {@link Bvh#PACKET} link names. */
    void add(Box box, int link, int triangle) {
        int at = SIZE * count++;
        Boxes.set(records, at, box);
        records[at + Boxes.SIZE] = link;
        records[at + Boxes.SIZE + 1] = triangle;
        onlyTriangles &= Bvh.kind(link) == Bvh.PACKET;
    }

    int count() {
        return count;
    }

    int link(int i) {
        return records[SIZE * i + Boxes.SIZE];
    }

    /** Returns the link and the triangle of each, and gives up everything else, to make room for the leaves. */
    int[] finish() {
        int[] names = new int[2 * count];
        for (int i = 0; i < count; i++) {
            names[2 * i] = link(i);
            names[2 * i + 1] = records[SIZE * i + Boxes.SIZE + 1];
        }
        records = new int[0];
        return names;
    }

    boolean isTriangle(int i) {
        return onlyTriangles || Bvh.kind(link(i)) == Bvh.PACKET;
    }

    float center(int i, int axis) {
        return Boxes.center(records, SIZE * i, axis);
    }

    double halfArea(int i) {
        return Boxes.halfArea(records, SIZE * i);
    }

    void addTo(int[] boxes, int at, int i) {
        Boxes.include(boxes, at, records, SIZE * i);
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
            int kept = records[SIZE * i + k];
            records[SIZE * i + k] = records[SIZE * j + k];
            records[SIZE * j + k] = kept;
        }
    }
}
