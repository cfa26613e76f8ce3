package dev.fluence.io.source;

import java.util.Arrays;

/** A growing array of floats. */
public final class FloatList {
    private float[] values;
    private int size;

    public FloatList() {
        this(16);
    }

    public FloatList(int capacity) {
        values = new float[capacity];
    }

    public void add(float value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, IntList.grown(size));
        }
        values[size++] = value;
    }

    public float get(int index) {
        return values[index];
    }

    public void set(int index, float value) {
        values[index] = value;
    }

    public int size() {
        return size;
    }

    /** Returns the values: with no copy, if the capacity was exactly right. */
    public float[] toArray() {
        return size == values.length ? values : Arrays.copyOf(values, size);
    }
}
