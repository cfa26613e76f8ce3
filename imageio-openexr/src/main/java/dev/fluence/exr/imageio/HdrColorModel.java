package dev.fluence.exr.imageio;

import dev.fluence.exr.RgbImage;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferFloat;
import java.awt.image.Raster;
import java.awt.image.WritableRaster;

/**
 * Linear, premultiplied float RGB. The JDK's model uses samples as table indices, so a bright or negative pixel makes
 * {@code getRGB} and {@code drawImage} throw. This one clamps what it shows, and leaves the samples alone.
 */
final class HdrColorModel extends ComponentColorModel {
    HdrColorModel(boolean hasAlpha) {
        super(
                ColorSpace.getInstance(ColorSpace.CS_LINEAR_RGB),
                hasAlpha,
                hasAlpha,
                hasAlpha ? Transparency.TRANSLUCENT : Transparency.OPAQUE,
                DataBuffer.TYPE_FLOAT);
    }

    /** Shares the samples. */
    static BufferedImage wrap(RgbImage rgb) {
        ColorModel model = new HdrColorModel(rgb.hasAlpha());
        WritableRaster raster = Raster.createWritableRaster(
                model.createCompatibleSampleModel(rgb.width(), rgb.height()),
                new DataBufferFloat(rgb.samples(), rgb.samples().length),
                null);
        return new BufferedImage(model, raster, rgb.hasAlpha(), null);
    }

    @Override
    public int getRed(Object pixel) {
        return super.getRed(clamp(pixel));
    }

    @Override
    public int getGreen(Object pixel) {
        return super.getGreen(clamp(pixel));
    }

    @Override
    public int getBlue(Object pixel) {
        return super.getBlue(clamp(pixel));
    }

    @Override
    public int getAlpha(Object pixel) {
        return super.getAlpha(clamp(pixel));
    }

    private float[] clamp(Object pixel) {
        float[] samples = ((float[]) pixel).clone();
        float alpha = hasAlpha() ? clamp(samples[3], 1) : 1;
        for (int i = 0; i < getNumComponents(); i++) {
            samples[i] = clamp(samples[i], alpha);
        }
        return samples;
    }

    /** Also turns NaN to 0, and values whose reciprocal would overflow when alpha is divided out. */
    private static float clamp(float value, float max) {
        return value > 0x1p-64f ? Math.min(value, max) : 0;
    }
}
