package dev.fluence.kdtree;

/**
 * Stand-ins for wide records: the keys of three float coordinates, and the index of the record that they came from. Only
 * a tie has to look at the payload. A stand-in is two longs, x under y and z under the index, and so is cheap to move.
 */
final class KeyRecords extends Records {
    static final int LONGS = 2;

    private final StoredRecords originals;
    private final long[] keys;

    KeyRecords(StoredRecords originals, long[] keys) {
        super(CoordinateType.FLOAT, 3, originals.columns);
        this.originals = originals;
        this.keys = keys;
    }

    /** Makes [begin, end) stand for the same range of the originals. */
    void load(int begin, int end) {
        for (int i = begin; i < end; i++) {
            keys[2 * i] = pair(originals.key(i, 0), originals.key(i, 1));
            keys[2 * i + 1] = pair(originals.key(i, 2), i);
        }
    }

    private static long pair(long low, long high) {
        return high << 32 | (low & 0xFFFF_FFFFL);
    }

    int original(int record) {
        return word(record, 3);
    }

    private int word(int record, int word) {
        return (int) (keys[2 * record + (word >> 1)] >> (32 * (word & 1)));
    }

    @Override
    double coordinate(int record, int dimension) {
        return floatOf(word(record, dimension));
    }

    @Override
    long key(int record, int column) {
        return column < 3 ? word(record, column) : originals.key(original(record), column);
    }

    @Override
    void swap(int a, int b) {
        long first = keys[2 * a];
        long second = keys[2 * a + 1];
        keys[2 * a] = keys[2 * b];
        keys[2 * a + 1] = keys[2 * b + 1];
        keys[2 * b] = first;
        keys[2 * b + 1] = second;
    }

    /** As {@link Selection#partition}, by Lomuto's scheme: it swaps every record, which is cheaper than deciding. */
    int partition(int pivot, int begin, int end, int dimension) {
        long pivotKey = word(pivot, dimension);
        int upper = begin;
        for (int i = begin; i < end; i++) {
            long order = word(i, dimension) - pivotKey;
            if (order == 0) {
                // Copies of the pivot go to each side in turn.
                order = 2L * compareFrom(i, pivot, 0) - (i & 1);
            }
            swap(i, upper);
            upper += (int) (order >>> 63);
        }
        return upper;
    }

    @Override
    int widestDimension(int begin, int end, Boxes scratch) {
        int minX = Integer.MAX_VALUE;
        int minY = Integer.MAX_VALUE;
        int minZ = Integer.MAX_VALUE;
        int maxX = Integer.MIN_VALUE;
        int maxY = Integer.MIN_VALUE;
        int maxZ = Integer.MIN_VALUE;
        for (int i = begin; i < end; i++) {
            minX = Math.min(minX, word(i, 0));
            minY = Math.min(minY, word(i, 1));
            minZ = Math.min(minZ, word(i, 2));
            maxX = Math.max(maxX, word(i, 0));
            maxY = Math.max(maxY, word(i, 1));
            maxZ = Math.max(maxZ, word(i, 2));
        }
        return SplitDimensions.widestOf(
                floatOf(maxX) - floatOf(minX), floatOf(maxY) - floatOf(minY), floatOf(maxZ) - floatOf(minZ));
    }
}
