package dev.fluence.shading;

import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.scene.Image;
import dev.fluence.scene.Texture.Wrap;

/** Reads images between their pixels. There are no MIP maps: the many samples in each pixel do the filtering. */
public final class Texels {
    private Texels() {}

    /** Gives the colour at (s, t), which run from 0 to 1, from the top left. */
    public static Rgb lookUp(Image image, float s, float t, Wrap wrapS, Wrap wrapT, boolean smooth, Rgb dest) {
        float x = s * image.width() - (smooth ? 0.5f : 0);
        float y = t * image.height() - (smooth ? 0.5f : 0);
        int left = (int) Math.floor(x);
        int top = (int) Math.floor(y);
        int x0 = wrap(left, image.width(), wrapS);
        int y0 = wrap(top, image.height(), wrapT);
        dest.set(0);
        if (!smooth) {
            return add(image, x0, y0, 1, dest);
        }
        int x1 = wrap(left + 1, image.width(), wrapS);
        int y1 = wrap(top + 1, image.height(), wrapT);
        float across = Floats.clamp(x - left, 0, 1);
        float down = Floats.clamp(y - top, 0, 1);
        add(image, x0, y0, (1 - across) * (1 - down), dest);
        add(image, x1, y0, across * (1 - down), dest);
        add(image, x0, y1, (1 - across) * down, dest);
        return add(image, x1, y1, across * down, dest);
    }

    /** Returns the pixel that stands for one outside the image, or -1 for black. */
    public static int wrap(int index, int size, Wrap wrap) {
        if (index >= 0 && index < size) {
            return index;
        }
        return switch (wrap) {
            case REPEAT -> Math.floorMod(index, size);
            case MIRROR -> Math.min(Math.floorMod(index, 2 * size), Math.floorMod(~index, 2 * size));
            case CLAMP -> index < 0 ? 0 : size - 1;
            case BLACK -> -1;
        };
    }

    private static Rgb add(Image image, int x, int y, float weight, Rgb sum) {
        if (x < 0 || y < 0) {
            return sum;
        }
        return sum.set(
                sum.r + weight * image.get(x, y, 0),
                sum.g + weight * image.get(x, y, 1),
                sum.b + weight * image.get(x, y, 2));
    }
}
