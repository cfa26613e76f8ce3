package dev.fluence.io.pbrt;

import dev.fluence.scene.Image;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Texture;
import dev.fluence.scene.Texture.Wrap;
import java.util.Random;
import org.joml.Matrix4f;

/** Polka dots, as an image that repeats: about half of the unit cells hold one, somewhere near their middle. */
final class Dots {
    private static final int CELLS = 8;
    private static final int TEXELS_PER_CELL = 32;
    private static final int SIZE = CELLS * TEXELS_PER_CELL;
    private static final double RADIUS = 0.35;
    private static final double MAX_SHIFT = 0.1;
    private static final Image TILE = paint();

    private Dots() {}

    /** Returns the texture that is 1 within a dot and 0 elsewhere. Cells are centred on whole coordinates. */
    static Texture mask(Mapping mapping) {
        Matrix4f toTile =
                new Matrix4f().scale(1f / CELLS).translate(0.5f, 0.5f, 0).mul(mapping.transform());
        // An angle cannot be scaled by the transform that comes before it.
        boolean linear = mapping.kind() == Mapping.Kind.UV || mapping.kind() == Mapping.Kind.POSITION;
        Mapping tiled = linear ? new Mapping(mapping.kind(), toTile) : mapping;
        return new Texture.Bitmap(TILE, tiled, Wrap.REPEAT, Wrap.REPEAT, false);
    }

    private static Image paint() {
        float[] values = new float[SIZE * SIZE];
        Random random = new Random(0);
        for (int cell = 0; cell < CELLS * CELLS; cell++) {
            if (random.nextBoolean()) {
                int corner = (cell / CELLS * SIZE + cell % CELLS) * TEXELS_PER_CELL;
                double x = 0.5 + random.nextDouble(-MAX_SHIFT, MAX_SHIFT);
                double y = 0.5 + random.nextDouble(-MAX_SHIFT, MAX_SHIFT);
                paintDot(values, corner, x, y);
            }
        }
        return Image.ofFloats(SIZE, SIZE, 1, values);
    }

    private static void paintDot(float[] values, int corner, double x, double y) {
        for (int row = 0; row < TEXELS_PER_CELL; row++) {
            for (int column = 0; column < TEXELS_PER_CELL; column++) {
                double distance = Math.hypot((column + 0.5) / TEXELS_PER_CELL - x, (row + 0.5) / TEXELS_PER_CELL - y);
                values[corner + row * SIZE + column] = distance < RADIUS ? 1 : 0;
            }
        }
    }
}
