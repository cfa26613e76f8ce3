package dev.fluence.light;

import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Image;
import dev.fluence.scene.Light;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Panorama;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Shape;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import dev.fluence.testing.Scenes;
import dev.fluence.testing.Shapes;
import java.util.List;
import java.util.Random;
import org.joml.Matrix3f;

/** Scenes of one light each. */
final class Lamps {
    private Lamps() {}

    /** Returns a square of side 2 that faces down from a height of 1. */
    static Mesh ceiling() {
        return Shapes.square(1, 1).flipped();
    }

    static Scene glowing(Shape shape, boolean twoSided) {
        return Scenes.of(List.of(new Surface(shape, Material.BLACK, new Emission(Texture.ONE, twoSided))));
    }

    static Scene of(Light light) {
        return Scenes.of(List.of(), light);
    }

    /** Returns a turned and mirrored panorama of dark and bright texels, some black. */
    static Light.Environment patchwork(Panorama panorama) {
        Random random = new Random(10);
        float[] values = new float[3 * 7 * 7];
        for (int i = 0; i < values.length; i++) {
            values[i] = i / 3 % 5 == 0 ? 0 : (float) Math.pow(random.nextFloat(2), 4);
        }
        Matrix3f toWorld = new Matrix3f().rotateXYZ(1, 2, 3).scale(1, -1, 1);
        return new Light.Environment(Image.ofFloats(7, 7, 3, values), panorama, new Color(1, 2, 0.5f), toWorld);
    }
}
