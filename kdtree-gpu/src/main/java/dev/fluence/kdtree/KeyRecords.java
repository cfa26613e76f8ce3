package dev.fluence.kdtree;

/**
 * Stand-ins for wide records: the keys of three float coordinates, and the index of the record that they came from. Only
 * a tie has to look at the payload.
 */
final class KeyRecords extends Records {
    static final int INTS = 4;

    private final StoredRecords originals;
    private final int[] keys;

    KeyRecords(StoredRecords originals, int[] keys) {
        super(CoordinateType.FLOAT, 3, originals.columns);
        this.originals = originals;
        this.keys = keys;
    }

    /** Makes [begin, end) stand for the same range of the originals. */
    void load(int begin, int end) {
        for (int i = begin; i < end; i++) {
            keys[INTS * i] = (int) originals.key(i, 0);
            keys[INTS * i + 1] = (int) originals.key(i, 1);
            keys[INTS * i + 2] = (int) originals.key(i, 2);
            keys[INTS * i + 3] = i;
        }
    }

    int original(int record) {
        return keys[INTS * record + 3];
    }

    @Override
    double coordinate(int record, int dimension) {
        return floatOf(keys[INTS * record + dimension]);
    }

    @Override
    long key(int record, int column) {
        return column < 3 ? keys[INTS * record + column] : originals.key(original(record), column);
    }

    @Override
    void swap(int a, int b) {
        for (int i = 0; i < INTS; i++) {
            int held = keys[INTS * a + i];
            keys[INTS * a + i] = keys[INTS * b + i];
            keys[INTS * b + i] = held;
        }
    }
}
