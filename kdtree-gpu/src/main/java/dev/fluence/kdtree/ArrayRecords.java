package dev.fluence.kdtree;

/** Records interleaved in a primitive array, one element to a column. */
abstract class ArrayRecords extends StoredRecords {
    private final int length;

    private ArrayRecords(int length, CoordinateType type, int dimensions, int stride) {
        super(type, dimensions, stride);
        this.length = length;
    }

    @Override
    final int capacity() {
        return length / columns;
    }

    @Override
    final boolean isLike(StoredRecords other) {
        return other.getClass() == getClass() && other.columns == columns;
    }

    /** Records in a {@code float[]}. */
    static final class Floats extends ArrayRecords {
        private static final int GATHER_BLOCK = 64;

        private final float[] data;

        Floats(float[] data, int dimensions, int stride) {
            super(data.length, CoordinateType.FLOAT, dimensions, stride);
            this.data = data;
        }

        @Override
        double coordinate(int record, int dimension) {
            return data[record * columns + dimension];
        }

        @Override
        long key(int record, int column) {
            int bits = Float.floatToRawIntBits(data[record * columns + column]);
            return column < dimensions ? ordered(bits) : bits;
        }

        @Override
        void swap(int a, int b) {
            for (int i = a * columns, j = b * columns, end = i + columns; i < end; i++, j++) {
                float held = data[i];
                data[i] = data[j];
                data[j] = held;
            }
        }

        @Override
        void copy(int from, StoredRecords target, int to, int count) {
            System.arraycopy(data, from * columns, ((Floats) target).data, to * columns, count * columns);
        }

        /** The first pass is so short that the processor has many records on their way from memory at once. */
        @Override
        void gather(int[] list, int begin, int end, StoredRecords target, int to) {
            float[] targetData = ((Floats) target).data;
            for (int block = begin; block < end; block += GATHER_BLOCK) {
                int stop = Math.min(block + GATHER_BLOCK, end);
                for (int column = 0; column < columns; column++) {
                    for (int i = block, at = (to + block - begin) * columns + column; i < stop; i++, at += columns) {
                        targetData[at] = data[list[i] * columns + column];
                    }
                }
            }
        }

        @Override
        StoredRecords allocate(int count) {
            return new Floats(new float[count * columns], dimensions, columns);
        }
    }

    /** Records in an {@code int[]}. */
    static final class Ints extends ArrayRecords {
        private final int[] data;

        Ints(int[] data, int dimensions, int stride) {
            super(data.length, CoordinateType.INT, dimensions, stride);
            this.data = data;
        }

        @Override
        double coordinate(int record, int dimension) {
            return data[record * columns + dimension];
        }

        @Override
        long key(int record, int column) {
            return data[record * columns + column];
        }

        @Override
        void swap(int a, int b) {
            for (int i = a * columns, j = b * columns, end = i + columns; i < end; i++, j++) {
                int held = data[i];
                data[i] = data[j];
                data[j] = held;
            }
        }

        @Override
        void copy(int from, StoredRecords target, int to, int count) {
            System.arraycopy(data, from * columns, ((Ints) target).data, to * columns, count * columns);
        }

        @Override
        StoredRecords allocate(int count) {
            return new Ints(new int[count * columns], dimensions, columns);
        }
    }

    /** Records in a {@code double[]}. */
    static final class Doubles extends ArrayRecords {
        private final double[] data;

        Doubles(double[] data, int dimensions, int stride) {
            super(data.length, CoordinateType.DOUBLE, dimensions, stride);
            this.data = data;
        }

        @Override
        double coordinate(int record, int dimension) {
            return data[record * columns + dimension];
        }

        @Override
        long key(int record, int column) {
            long bits = Double.doubleToRawLongBits(data[record * columns + column]);
            return column < dimensions ? ordered(bits) : bits;
        }

        @Override
        void swap(int a, int b) {
            for (int i = a * columns, j = b * columns, end = i + columns; i < end; i++, j++) {
                double held = data[i];
                data[i] = data[j];
                data[j] = held;
            }
        }

        @Override
        void copy(int from, StoredRecords target, int to, int count) {
            System.arraycopy(data, from * columns, ((Doubles) target).data, to * columns, count * columns);
        }

        @Override
        StoredRecords allocate(int count) {
            return new Doubles(new double[count * columns], dimensions, columns);
        }
    }
}
