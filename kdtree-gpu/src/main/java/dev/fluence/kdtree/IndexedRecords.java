package dev.fluence.kdtree;

/** Records whose original indices move with them, as one last column. */
final class IndexedRecords extends StoredRecords {
    private final StoredRecords records;
    private final int[] indices;

    IndexedRecords(StoredRecords records, int[] indices) {
        super(records.type, records.dimensions, records.columns + 1);
        this.records = records;
        this.indices = indices;
    }

    @Override
    double coordinate(int record, int dimension) {
        return records.coordinate(record, dimension);
    }

    @Override
    long key(int record, int column) {
        return column < records.columns ? records.key(record, column) : indices[record];
    }

    @Override
    void swap(int a, int b) {
        records.swap(a, b);
        int held = indices[a];
        indices[a] = indices[b];
        indices[b] = held;
    }

    @Override
    void copy(int from, StoredRecords target, int to, int count) {
        IndexedRecords that = (IndexedRecords) target;
        records.copy(from, that.records, to, count);
        System.arraycopy(indices, from, that.indices, to, count);
    }

    @Override
    StoredRecords allocate(int count) {
        return new IndexedRecords(records.allocate(count), new int[count]);
    }

    @Override
    int capacity() {
        return Math.min(records.capacity(), indices.length);
    }

    @Override
    boolean isLike(StoredRecords other) {
        return other instanceof IndexedRecords that && records.isLike(that.records);
    }
}
