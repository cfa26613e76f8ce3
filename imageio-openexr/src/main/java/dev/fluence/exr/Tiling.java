package dev.fluence.exr;

import java.util.stream.IntStream;

/** A {@code tiledesc} attribute: the size of a tile, and which smaller levels follow the full-size one. */
record Tiling(int width, int height, int levelMode, boolean roundUp) {
    static final int ONE_LEVEL = 0;
    static final int MIP_MAP = 1;
    static final int RIP_MAP = 2;

    /** Counts the tiles of all levels. */
    long tileCount(ExrWindow window) {
        int longest = Math.max(window.width(), window.height());
        if (levelMode == RIP_MAP) {
            long across = tilesOnAllLevels(window.width(), width);
            long down = tilesOnAllLevels(window.height(), height);
            return across > Long.MAX_VALUE / down ? Long.MAX_VALUE : across * down;
        }
        long count = 0;
        for (int level = 0; level < (levelMode == ONE_LEVEL ? 1 : levelCount(longest)); level++) {
            count += tilesOnLevel(window.width(), width, level) * tilesOnLevel(window.height(), height, level);
        }
        return count;
    }

    private long tilesOnAllLevels(int size, int tileSize) {
        return IntStream.range(0, levelCount(size))
                .mapToLong(level -> tilesOnLevel(size, tileSize, level))
                .sum();
    }

    private int levelCount(int size) {
        return roundUp ? 33 - Integer.numberOfLeadingZeros(size - 1) : 32 - Integer.numberOfLeadingZeros(size);
    }

    private long tilesOnLevel(int size, int tileSize, int level) {
        long levelSize = Math.max(1, (size + (roundUp ? (1L << level) - 1 : 0)) >> level);
        return (levelSize + tileSize - 1) / tileSize;
    }
}
