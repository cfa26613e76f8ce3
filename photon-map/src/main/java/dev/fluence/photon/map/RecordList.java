package dev.fluence.photon.map;

import java.util.Arrays;

/** A growing list of equal records of floats, which keeps its memory when cleared. */
public final class RecordList {
    private final int recordSize;
    private float[] floats = {};
    private int length;

    public RecordList(int recordSize) {
        this.recordSize = recordSize;
    }

    /** Makes room for one more record, and returns where it begins in {@link #floats}. */
    public int append() {
        if (length == floats.length) {
            floats = Arrays.copyOf(floats, recordSize * (count() + count() / 4 + 64));
        }
        length += recordSize;
        return length - recordSize;
    }

    public void clear() {
        length = 0;
    }

    public int count() {
        return length / recordSize;
    }

    public int length() {
        return length;
    }

    public float[] floats() {
        return floats;
    }
}
