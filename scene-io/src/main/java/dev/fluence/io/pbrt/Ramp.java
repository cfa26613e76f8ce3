package dev.fluence.io.pbrt;

import dev.fluence.scene.Image;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Texture;
import dev.fluence.scene.Texture.Wrap;

/** A texture whose value is one of its own coordinates. */
final class Ramp {
    private static final int STEPS = 1024;

    private Ramp() {}

    /** Returns the ramp along u if {@code axis} is 0, and along v if it is 1. */
    static Texture along(int axis, Mapping mapping, Wrap wrap) {
        float[] values = new float[STEPS];
        for (int i = 0; i < STEPS; i++) {
            values[axis == 0 ? i : STEPS - 1 - i] = (i + 0.5f) / STEPS;
        }
        Image image = axis == 0 ? Image.ofFloats(STEPS, 1, 1, values) : Image.ofFloats(1, STEPS, 1, values);
        return new Texture.Bitmap(image, mapping, wrap, wrap, true);
    }
}
