package dev.fluence.kdtree;

import static dev.fluence.kdtree.PackedIndex.ROW;

/**
 * The points of a {@link PackedIndex} that have passed the sieve, and wait for their exact distances. A bucket passes an
 * unforeseeable few, so a loop over those alone would end in a mispredicted branch each time. One long loop does not.
 */
final class Shortlist {
    /** A list this long should be handed over. There is room for one more bucket. */
    static final int FULL = 128;

    static final int CAPACITY = FULL + 40;

    private static final int SLOT_BITS = 5;
    private static final int SLOT_MASK = (1 << SLOT_BITS) - 1;

    /** From the top: where the points of a bucket or treelet begin, its id, and a slot. */
    private final long[] entries = new long[CAPACITY];

    private int count;

    /** Lists the slots whose bits are set, in order. */
    void add(int id, int begin, int slots) {
        long entry = (long) begin << 32 | id << SLOT_BITS;
        int at = count;
        count += Integer.bitCount(slots);
        // Four at a time. What is written beyond the count does no harm.
        do {
            for (int i = 0; i < 4; i++) {
                entries[at + i] = entry + Integer.numberOfTrailingZeros(slots);
                slots &= slots - 1;
            }
            at += 4;
        } while (slots != 0);
    }

    int count() {
        return count;
    }

    /** Empties the list into the candidates. Distances are in doubles, as on the general path. */
    void handOver(float[] rows, double[] query, Candidates candidates) {
        int listed = count;
        count = 0;
        double x = query[0];
        double y = query[1];
        double z = query[2];
        candidates.reserve(listed);
        for (int i = 0; i < listed; i++) {
            long entry = entries[i];
            int slot = (int) entry & SLOT_MASK;
            int at = (int) (entry >>> 32) + PackedIndex.slotOffset(slot);
            double dx = x - rows[at];
            double dy = y - rows[at + ROW];
            double dz = z - rows[at + 2 * ROW];
            candidates.offer(PackedIndex.slotNode((int) entry >>> SLOT_BITS, slot), dx * dx + dy * dy + dz * dz);
        }
    }
}
