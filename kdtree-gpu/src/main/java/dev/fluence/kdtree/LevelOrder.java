package dev.fluence.kdtree;

import java.util.BitSet;

/** Turns a tree stored in order into one stored in level order, in place. */
final class LevelOrder {
    private LevelOrder() {}

    static void arrange(Records records, int size) {
        BitSet placed = new BitSet(size);
        for (int start = 0; start < size; start = placed.nextClearBit(start + 1)) {
            int node = start;
            for (int from; (from = TreeLayout.inOrderPosition(node, size)) != start; node = from) {
                records.swap(node, from);
                placed.set(from);
            }
        }
    }
}
