package dev.fluence.kdtree;

import org.jspecify.annotations.Nullable;

/** Room for a copy of some records, kept from one use to the next. */
final class Staging {
    private @Nullable StoredRecords room;

    /** Room for {@code count} records like these. */
    StoredRecords like(StoredRecords records, int count) {
        if (room == null || !room.isLike(records)) {
            room = records.allocate(count);
        } else if (room.capacity() < count) {
            // The records' own capacity is one that is known to fit an array.
            room = records.allocate(Math.min(Capacity.grown(room.capacity(), count), records.capacity()));
        }
        return room;
    }
}
