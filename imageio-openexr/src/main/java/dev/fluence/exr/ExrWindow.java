package dev.fluence.exr;

/** A rectangle of pixels. ({@code x}, {@code y}) is its top left pixel, and y grows downwards. */
public record ExrWindow(int x, int y, int width, int height) {
    /** Checks that the window holds a pixel and that its far edges fit in an int. */
    public ExrWindow {
        if (!isValid(x, width) || !isValid(y, height)) {
            throw new IllegalArgumentException("no window can be " + width + "x" + height + " at " + x + ", " + y);
        }
    }

    /** Returns a window of this size at the origin. */
    public static ExrWindow of(int width, int height) {
        return new ExrWindow(0, 0, width, height);
    }

    static boolean isValid(int start, long length) {
        return length > 0 && length <= Integer.MAX_VALUE && start + length <= Integer.MAX_VALUE;
    }
}
