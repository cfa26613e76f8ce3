package dev.fluence.io.source;

import java.util.Arrays;

/** A growing array of ints. */
public final class IntList {
    /** The longest array that every JVM can make. */
    public static final int MAX_LENGTH = Integer.MAX_VALUE - 8;

    private int[] values;
    private int size;

    public IntList() {
        this(16);
    }

    public IntList(int capacity) {
        values = new int[capacity];
    }

    static int grown(int size) {
        if (size == MAX_LENGTH) {
            throw new OutOfMemoryError("more than " + MAX_LENGTH + " numbers in one array");
        }
        return (int) Math.min(MAX_LENGTH, size + size / 2 + 16L);
    }

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, grown(size));
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    /** Returns the values: with no copy, if the capacity was exactly right. */
    public int[] toArray() {
        return size == values.length ? values : Arrays.copyOf(values, size);
    }
}
