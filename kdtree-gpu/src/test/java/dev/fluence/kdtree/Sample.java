package dev.fluence.kdtree;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.SplittableRandom;

/** A recipe for test points. The same recipe always makes the same records. */
record Sample(
        CoordinateType type, int dimensions, int payloadBytes, boolean direct, Shape shape, int count, long seed) {
    /** Int coordinates use their whole range, so that differences overflow an int. */
    private static final double INT_SCALE = Integer.MAX_VALUE;

    /** Any kind of points; half of the time the three floats of the tuned path. */
    static Sample any(int count, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        boolean tuned = random.nextBoolean();
        CoordinateType type = tuned ? CoordinateType.FLOAT : CoordinateType.values()[random.nextInt(3)];
        return any(type, tuned ? 3 : anyDimensions(random), count, seed, random);
    }

    /** Any kind of points of one type. */
    static Sample any(CoordinateType type, int count) {
        long seed = 7L * count + type.ordinal();
        SplittableRandom random = new SplittableRandom(seed);
        return any(type, anyDimensions(random), count, seed, random);
    }

    private static int anyDimensions(SplittableRandom random) {
        return 1 + random.nextInt(random.nextBoolean() ? 4 : Points.MAX_DIMENSIONS);
    }

    private static Sample any(CoordinateType type, int dimensions, int count, long seed, SplittableRandom random) {
        boolean direct = random.nextInt(3) == 0;
        int payloadBytes = direct ? random.nextInt(14) : type.bytes() * random.nextInt(4);
        Shape shape = Shape.values()[random.nextInt(Shape.values().length)];
        return new Sample(type, dimensions, payloadBytes, direct, shape, count, seed);
    }

    static Sample float3(Shape shape, int count) {
        return new Sample(CoordinateType.FLOAT, 3, 8, false, shape, count, count);
    }

    int recordBytes() {
        return dimensions * type.bytes() + payloadBytes;
    }

    /** The size of the cloud. */
    double scale() {
        return type == CoordinateType.INT ? INT_SCALE : 1;
    }

    Points points() {
        ByteBuffer bytes = records();
        if (direct) {
            return Points.of(bytes, type, dimensions, recordBytes());
        }
        int stride = recordBytes() / type.bytes();
        if (type == CoordinateType.FLOAT) {
            float[] data = new float[count * stride];
            bytes.asFloatBuffer().get(data);
            return Points.of(data, dimensions, stride);
        }
        if (type == CoordinateType.INT) {
            int[] data = new int[count * stride];
            bytes.asIntBuffer().get(data);
            return Points.of(data, dimensions, stride);
        }
        double[] data = new double[count * stride];
        bytes.asDoubleBuffer().get(data);
        return Points.of(data, dimensions, stride);
    }

    /** The records in their first order. Payloads are random bits, NaNs among them, or for some seeds often equal. */
    ByteBuffer records() {
        SplittableRandom random = new SplittableRandom(seed);
        ByteBuffer bytes = emptyBuffer();
        for (int point = 0; point < count; point++) {
            for (int d = 0; d < dimensions; d++) {
                double value = shape.coordinate(point, count, d, random);
                switch (type) {
                    case FLOAT -> bytes.putFloat((float) value);
                    case INT -> bytes.putInt((int) (value * INT_SCALE));
                    case DOUBLE -> bytes.putDouble(value);
                }
            }
            for (int i = 0; i < payloadBytes; i++) {
                bytes.put((byte) (seed % 2 == 0 ? random.nextInt() : -random.nextInt(8) / 7));
            }
        }
        return bytes.flip();
    }

    /** The bytes that some points made by this recipe hold now. */
    byte[] bytesOf(Points points) {
        ByteBuffer bytes = ByteBuffer.allocate(count * recordBytes()).order(order());
        if (points.storage() instanceof float[] data) {
            bytes.asFloatBuffer().put(data);
        } else if (points.storage() instanceof int[] data) {
            bytes.asIntBuffer().put(data);
        } else if (points.storage() instanceof double[] data) {
            bytes.asDoubleBuffer().put(data);
        } else {
            ((ByteBuffer) points.storage()).get(0, bytes.array());
        }
        return bytes.array();
    }

    private ByteBuffer emptyBuffer() {
        int length = count * recordBytes();
        return (direct ? ByteBuffer.allocateDirect(length) : ByteBuffer.allocate(length)).order(order());
    }

    private ByteOrder order() {
        return seed % 3 == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }
}
