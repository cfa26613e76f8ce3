package dev.fluence.scene;

/**
 * A picture to take: a camera, the size of its whole image, and the part of that image to render.
 */
public record View(Camera camera, int width, int height, Crop crop, PixelFilter filter) {
    /** The most pixels that an image may have: three floats for each must fit one array. */
    public static final int MAX_PIXELS = 1 << 29;

    /** A rectangle of pixels, counted from the top left. */
    public record Crop(int x, int y, int width, int height) {}

    /** Checks that the crop lies within the image. */
    public View {
        Checks.require(
                width > 0 && height > 0 && (long) width * height <= MAX_PIXELS,
                "an image needs between 1 and " + MAX_PIXELS + " pixels, but is " + width + "x" + height);
        Checks.require(
                crop.x >= 0 && crop.y >= 0 && crop.width <= width - crop.x && crop.height <= height - crop.y,
                "the crop must lie within the image");
        Checks.require(crop.width > 0 && crop.height > 0, "the crop must hold at least one pixel");
    }

    /** Makes a view of the whole image, with the default filter. */
    public View(Camera camera, int width, int height) {
        this(camera, width, height, new Crop(0, 0, width, height), PixelFilter.DEFAULT);
    }
}
