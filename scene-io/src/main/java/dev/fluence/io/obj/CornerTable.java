package dev.fluence.io.obj;

import dev.fluence.io.source.IntList;

/**
 * Numbers the distinct uses of positions, such as a position with one texture coordinate and one normal. The uses of
 * each position form a short chain, so nothing is hashed or boxed.
 */
final class CornerTable {
    // The tip of a cone has as many uses as it has sides. Past this many, a use is stored again rather than sought.
    private static final int MAX_SEARCH = 32;
    private static final int NONE = -1;

    private final int width;
    private final IntList newest = new IntList();
    private final IntList older = new IntList();
    private final IntList keys = new IntList();

    /** Takes the number of ints that tell two uses of a position apart. */
    CornerTable(int width) {
        this.width = width;
    }

    /** Returns the number of a use. A new one gets the next number, counted from 0. */
    int number(int position, int[] key) {
        while (newest.size() <= position) {
            newest.add(NONE);
        }
        int use = newest.get(position);
        for (int tries = 0; use != NONE && tries < MAX_SEARCH; tries++) {
            if (matches(use, key)) {
                return use;
            }
            use = older.get(use);
        }
        older.add(newest.get(position));
        newest.set(position, older.size() - 1);
        for (int part : key) {
            keys.add(part);
        }
        return older.size() - 1;
    }

    private boolean matches(int use, int[] key) {
        for (int i = 0; i < width; i++) {
            if (keys.get(use * width + i) != key[i]) {
                return false;
            }
        }
        return true;
    }
}
