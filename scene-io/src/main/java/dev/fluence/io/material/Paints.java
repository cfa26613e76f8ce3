package dev.fluence.io.material;

import dev.fluence.scene.Color;
import dev.fluence.scene.Image;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Material;
import dev.fluence.scene.Texture;

/** Arithmetic on textures that keeps constants constant, so that they cost nothing to shade. */
public final class Paints {
    private static final Texture FLAT_NORMAL = Texture.of(new Color(0.5f, 0.5f, 1));

    private Paints() {}

    /** Returns an image as a texture. Exporters fill unused channels with one value, which becomes a constant. */
    public static Texture of(Image image, Mapping mapping, Texture.Wrap wrapU, Texture.Wrap wrapV, boolean smooth) {
        return isUniform(image)
                ? Texture.of(new Color(image.get(0, 0, 0), image.get(0, 0, 1), image.get(0, 0, 2)))
                : new Texture.Bitmap(image, mapping, wrapU, wrapV, smooth);
    }

    /** Returns a texture raised to a power. */
    public static Texture power(Texture base, float exponent) {
        if (base instanceof Texture.Constant constant) {
            Color color = constant.color();
            return Texture.of(
                    new Color(power(color.r(), exponent), power(color.g(), exponent), power(color.b(), exponent)));
        }
        return new Texture.Power(base, exponent);
    }

    /** Returns 1 where a texture reaches the cutoff, else 0. */
    public static Texture threshold(Texture source, float cutoff) {
        return source instanceof Texture.Constant constant
                ? Texture.of(constant.color().r() >= cutoff ? 1 : 0)
                : new Texture.Threshold(source, cutoff);
    }

    /** Returns a texture's number if it is the same everywhere, else {@code otherwise}. */
    public static float constantOr(Texture texture, float otherwise) {
        return texture instanceof Texture.Constant constant ? constant.color().r() : otherwise;
    }

    /** Returns a colour's largest channel. */
    public static float peak(Color color) {
        return Math.max(color.r(), Math.max(color.g(), color.b()));
    }

    /** Returns the colour of three numbers, each kept between 0 and {@code limit}. */
    public static Color clamped(float[] rgb, float limit) {
        return new Color(clamp(rgb[0], limit), clamp(rgb[1], limit), clamp(rgb[2], limit));
    }

    /** Returns a number kept between 0 and {@code limit}. */
    public static float clamp(float value, float limit) {
        return Math.max(0, Math.min(limit, value));
    }

    /** Gives a material a normal map whose slopes are multiplied by {@code strength}. A blank map is left off. */
    public static Material withNormalMap(Material material, Texture normals, float strength) {
        if (normals instanceof Texture.Constant || strength == 0) {
            return material;
        }
        Texture amount = Texture.of(new Color(strength, strength, 1));
        return material.withNormalMap(strength == 1 ? normals : new Texture.Mix(FLAT_NORMAL, normals, amount));
    }

    private static float power(float base, float exponent) {
        return (float) StrictMath.pow(Math.max(0, base), exponent);
    }

    private static boolean isUniform(Image image) {
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++) {
                for (int channel = 0; channel < image.channels(); channel++) {
                    if (image.get(x, y, channel) != image.get(0, 0, channel)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
