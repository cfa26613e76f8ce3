package dev.fluence.world;

import dev.fluence.parallel.Workers;

/** Shares an image's pixels out among threads, in squares, so that neighbouring rays follow each other. */
public final class Tiles {
    private static final int SIZE = 8;

    /** The work for one pixel. */
    @FunctionalInterface
    public interface PixelTask {
        void run(int worker, int x, int y);
    }

    private Tiles() {}

    public static void forEachPixel(Workers workers, int width, int height, PixelTask task) {
        int across = (width + SIZE - 1) / SIZE;
        int down = (height + SIZE - 1) / SIZE;
        workers.forEach(across * down, (worker, tile) -> {
            int left = tile % across * SIZE;
            int top = tile / across * SIZE;
            for (int y = top; y < Math.min(top + SIZE, height); y++) {
                for (int x = left; x < Math.min(left + SIZE, width); x++) {
                    task.run(worker, x, y);
                }
            }
        });
    }
}
