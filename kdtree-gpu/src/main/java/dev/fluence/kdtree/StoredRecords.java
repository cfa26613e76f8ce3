package dev.fluence.kdtree;

/** Records that are whole, payload and all, and so can be copied. */
abstract class StoredRecords extends Records {
    StoredRecords(CoordinateType type, int dimensions, int columns) {
        super(type, dimensions, columns);
    }

    /** How many records the storage has room for. */
    abstract int capacity();

    /** New storage for records like these. */
    abstract StoredRecords allocate(int count);

    /** Whether records can be copied between these and the others. */
    abstract boolean isLike(StoredRecords other);

    /** Copies records to like storage, or within this one. */
    abstract void copy(int from, StoredRecords target, int to, int count);

    /** Copies the records that [begin, end) of a list names to other, like storage, side by side from {@code to}. */
    void gather(int[] list, int begin, int end, StoredRecords target, int to) {
        for (int i = begin; i < end; i++) {
            copy(list[i], target, to + i - begin, 1);
        }
    }
}
