package dev.fluence.io.pbrt;

import dev.fluence.scene.Image;
import dev.fluence.scene.Mapping;
import dev.fluence.scene.Texture.Bitmap;
import dev.fluence.scene.Texture.Wrap;

/**
 * pbrt-v3's cylindrical mapping, whose second coordinate is the z of the point's direction and not of the point.
 * That depends on direction alone, so a spherical mapping of a resampled image gives the same picture.
 */
final class DirectionalCylinder {
    private static final int MAX_SIDE = 2048;

    private DirectionalCylinder() {}

    static Bitmap of(Bitmap cylindrical) {
        Image source = cylindrical.image();
        int channels = source.channels();
        int width = (int) Math.min(Math.max(4L * source.height(), 256), MAX_SIDE);
        int height = Math.min(Math.max(source.width(), 256), MAX_SIDE);
        float[] values = new float[width * height * channels];
        for (int x = 0; x < width; x++) {
            double z = Math.cos(Math.PI * (x + 0.5) / width);
            if (z < 0 && cylindrical.wrapV() == Wrap.BLACK) {
                continue;
            }
            double v = z < 0 && cylindrical.wrapV() == Wrap.REPEAT ? z + 1 : z;
            int row = (int) Math.min((1 - v) * source.height(), source.height() - 1);
            for (int y = 0; y < height; y++) {
                int column = (int) ((1.5 - (y + 0.5) / height) % 1 * source.width());
                for (int channel = 0; channel < channels; channel++) {
                    values[(y * width + x) * channels + channel] = source.get(column, row, channel);
                }
            }
        }
        Mapping mapping =
                new Mapping(Mapping.Kind.SPHERICAL, cylindrical.mapping().transform());
        return new Bitmap(Image.ofFloats(width, height, channels, values), mapping, Wrap.CLAMP, Wrap.REPEAT, true);
    }
}
