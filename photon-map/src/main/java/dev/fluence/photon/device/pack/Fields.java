package dev.fluence.photon.device.pack;

import dev.fluence.scene.Color;
import java.util.Arrays;
import org.joml.Matrix3fc;
import org.joml.Vector3fc;

/** The 32-bit fields of a record, or of an array of records, in the order in which a kernel's struct declares them. */
public final class Fields {
    private int[] words = new int[16];
    private int size;

    public Fields put(int value) {
        if (size == words.length) {
            words = Arrays.copyOf(words, 2 * size);
        }
        words[size++] = value;
        return this;
    }

    public Fields put(float value) {
        return put(Float.floatToRawIntBits(value));
    }

    public Fields put(boolean value) {
        return put(value ? 1 : 0);
    }

    /** Puts the low word, then the high one. */
    public Fields put(long value) {
        return put((int) value).put((int) (value >>> 32));
    }

    /** Puts a constant of an enum whose twin lists the same constants in the same order. */
    public Fields put(Enum<?> value) {
        return put(value.ordinal());
    }

    public Fields put(Vector3fc vector) {
        return put(vector.x()).put(vector.y()).put(vector.z());
    }

    public Fields put(Color color) {
        return put(color.r()).put(color.g()).put(color.b());
    }

    /** Puts a matrix, column by column. */
    public Fields put(Matrix3fc matrix) {
        for (float value : matrix.get(new float[9])) {
            put(value);
        }
        return this;
    }

    public Fields put(Fields other) {
        for (int i = 0; i < other.size; i++) {
            put(other.words[i]);
        }
        return this;
    }

    public int size() {
        return size;
    }

    public int[] toArray() {
        return Arrays.copyOf(words, size);
    }
}
