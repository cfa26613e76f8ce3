package dev.fluence.exr;

import dev.fluence.exr.codec.Half;
import java.nio.ByteBuffer;

/** One channel's samples in memory, and their conversion from and to the little-endian bytes of a file. */
sealed interface Plane {
    static Plane allocate(SampleType type, int length) {
        return type == SampleType.UINT ? new Uints(new int[length]) : new Floats(new float[length], type);
    }

    float[] floats();

    /** Sets {@code count} samples, the first at index {@code start}, from the bytes at offset {@code at}. */
    void load(int start, int count, ByteBuffer bytes, int at);

    /** The reverse of {@link #load}. */
    void store(int start, int count, ByteBuffer bytes, int at);

    /** A half or float channel. */
    record Floats(float[] floats, SampleType type) implements Plane {
        @Override
        public void load(int start, int count, ByteBuffer bytes, int at) {
            if (type == SampleType.HALF) {
                for (int i = 0; i < count; i++) {
                    floats[start + i] = Half.toFloat(bytes.getShort(at + 2 * i));
                }
            } else {
                bytes.position(at).asFloatBuffer().get(floats, start, count);
            }
        }

        @Override
        public void store(int start, int count, ByteBuffer bytes, int at) {
            if (type == SampleType.HALF) {
                for (int i = 0; i < count; i++) {
                    bytes.putShort(at + 2 * i, Half.fromFloat(floats[start + i]));
                }
            } else {
                bytes.position(at).asFloatBuffer().put(floats, start, count);
            }
        }
    }

    /** A uint channel. */
    record Uints(int[] samples) implements Plane {
        @Override
        public float[] floats() {
            float[] floats = new float[samples.length];
            for (int i = 0; i < floats.length; i++) {
                floats[i] = (float) Integer.toUnsignedLong(samples[i]);
            }
            return floats;
        }

        @Override
        public void load(int start, int count, ByteBuffer bytes, int at) {
            bytes.position(at).asIntBuffer().get(samples, start, count);
        }

        @Override
        public void store(int start, int count, ByteBuffer bytes, int at) {
            bytes.position(at).asIntBuffer().put(samples, start, count);
        }
    }
}
