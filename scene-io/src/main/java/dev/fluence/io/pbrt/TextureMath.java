package dev.fluence.io.pbrt;

import dev.fluence.scene.Color;
import dev.fluence.scene.Image;
import dev.fluence.scene.Texture;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Arithmetic on textures that gives a constant wherever it can, since constants cost the renderer nothing. */
final class TextureMath {
    private static final int SAMPLES_ACROSS = 256;

    private TextureMath() {}

    static Texture mix(Texture first, Texture second, Texture amount) {
        if (amount.equals(Texture.ZERO) || first.equals(second)) {
            return first;
        }
        if (amount.equals(Texture.ONE)) {
            return second;
        }
        if (first.equals(Texture.ZERO)) {
            return second.times(amount);
        }
        Texture mix = new Texture.Mix(first, second, amount);
        return isConstant(first) && isConstant(second) && isConstant(amount) ? Texture.of(typical(mix)) : mix;
    }

    static Texture sum(Texture first, Texture second) {
        return scaled(mix(first, second, Texture.of(0.5f)), 2);
    }

    static Texture power(Texture base, float exponent) {
        Texture power = new Texture.Power(base, exponent);
        return isConstant(base) ? Texture.of(typical(power)) : power;
    }

    static Texture scaled(Texture texture, double factor) {
        return texture.times(Texture.of((float) factor));
    }

    /** Limits a texture to 1. An image is trusted to stay below that until it is scaled up. */
    static Texture atMostOne(Texture texture) {
        if (isConstant(texture)) {
            return Texture.of(map(typical(texture), value -> Math.min(value, 1)));
        }
        // A first power stops at zero.
        return ceiling(texture) > 1 ? power(texture.complement(), 1).complement() : texture;
    }

    /** Raises a texture to a floor. A first power stops at zero, so the floor is taken off and then put back. */
    static Texture atLeast(Texture texture, float floor) {
        Texture excess = power(mix(Texture.of(-floor), Texture.of(1 - floor), texture), 1);
        return mix(Texture.of(floor), Texture.of(1 + floor), excess);
    }

    static boolean isConstant(Texture texture) {
        return texture instanceof Texture.Constant;
    }

    /** Returns a constant's colour, and roughly the mean of any other texture. */
    static Color typical(Texture texture) {
        if (texture instanceof Texture.Constant constant) {
            return constant.color();
        } else if (texture instanceof Texture.Bitmap bitmap) {
            return mean(bitmap.image(), SAMPLES_ACROSS / 16);
        } else if (texture instanceof Texture.Checkerboard board) {
            return combine(typical(board.even()), typical(board.odd()), (even, odd) -> (even + odd) / 2);
        } else if (texture instanceof Texture.Product product) {
            return typical(product.first()).times(typical(product.second()));
        } else if (texture instanceof Texture.Mix mix) {
            Color first = typical(mix.first());
            Color step = combine(first, typical(mix.second()), (from, to) -> to - from);
            return combine(first, step.times(typical(mix.amount())), Double::sum);
        } else if (texture instanceof Texture.Power power) {
            return map(typical(power.base()), base -> Math.pow(Math.max(base, 0), power.exponent()));
        }
        return Color.WHITE;
    }

    /** Returns an image's mean colour, from a grid of samples. */
    static Color mean(Image image) {
        return mean(image, SAMPLES_ACROSS);
    }

    static Color map(Color color, DoubleUnaryOperator function) {
        return combine(color, color, (value, same) -> function.applyAsDouble(value));
    }

    static Color combine(Color first, Color second, DoubleBinaryOperator function) {
        return new Color(
                (float) function.applyAsDouble(first.r(), second.r()),
                (float) function.applyAsDouble(first.g(), second.g()),
                (float) function.applyAsDouble(first.b(), second.b()));
    }

    private static float ceiling(Texture texture) {
        if (texture instanceof Texture.Constant constant) {
            Color color = constant.color();
            return Math.max(color.r(), Math.max(color.g(), color.b()));
        } else if (texture instanceof Texture.Product product) {
            return ceiling(product.first()) * ceiling(product.second());
        } else if (texture instanceof Texture.Mix mix) {
            return Math.max(ceiling(mix.first()), ceiling(mix.second()));
        } else if (texture instanceof Texture.Checkerboard board) {
            return Math.max(ceiling(board.even()), ceiling(board.odd()));
        }
        return 1;
    }

    private static Color mean(Image image, int across) {
        int columns = Math.min(image.width(), across);
        int rows = Math.min(image.height(), across);
        double[] sum = new double[3];
        for (int row = 0; row < rows; row++) {
            int y = (int) ((row + 0.5) * image.height() / rows);
            for (int column = 0; column < columns; column++) {
                int x = (int) ((column + 0.5) * image.width() / columns);
                for (int channel = 0; channel < sum.length; channel++) {
                    sum[channel] += image.get(x, y, channel) / (double) (columns * rows);
                }
            }
        }
        return new Color((float) sum[0], (float) sum[1], (float) sum[2]);
    }
}
