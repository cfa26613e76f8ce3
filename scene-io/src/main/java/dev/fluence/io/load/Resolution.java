package dev.fluence.io.load;

/** An image's size in pixels. */
public record Resolution(int width, int height) {
    /** Returns the width over the height. */
    public float aspect() {
        return (float) width / height;
    }
}
