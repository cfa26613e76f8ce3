package dev.fluence.exr.imageio;

import java.awt.color.ColorSpace;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Turns Java's images into what OpenEXR holds: planes of linear light, premultiplied by alpha. */
final class LinearPlanes {
    private LinearPlanes() {}

    static List<String> channelNames(ColorModel model) {
        List<String> names = new ArrayList<>(isGrey(model) ? List.of("Y") : List.of("R", "G", "B"));
        if (model.hasAlpha()) {
            names.add("A");
        }
        return names;
    }

    /** Returns each band's samples as they are. */
    static float[][] ofBands(Raster raster) {
        float[][] planes = new float[raster.getNumBands()][];
        Arrays.setAll(
                planes,
                band -> raster.getSamples(
                        raster.getMinX(), raster.getMinY(), raster.getWidth(), raster.getHeight(), band, (float[])
                                null));
        return planes;
    }

    /** Returns a plane for each of {@link #channelNames}. */
    static float[][] ofColors(Raster raster, ColorModel model) {
        ColorSpace space = model.getColorSpace();
        boolean linear = space.equals(ColorSpace.getInstance(ColorSpace.CS_LINEAR_RGB))
                || space.equals(ColorSpace.getInstance(ColorSpace.CS_GRAY));
        if (linear
                && raster.getTransferType() == DataBuffer.TYPE_FLOAT
                && model.hasAlpha() == model.isAlphaPremultiplied()) {
            return ofBands(raster);
        }
        int width = raster.getWidth();
        int colors = isGrey(model) ? 1 : 3;
        float[][] planes = new float[channelNames(model).size()][width * raster.getHeight()];
        float[] components = new float[model.getNumComponents()];
        Object pixel = null;
        for (int i = 0; i < planes[0].length; i++) {
            pixel = raster.getDataElements(raster.getMinX() + i % width, raster.getMinY() + i / width, pixel);
            model.getNormalizedComponents(pixel, components, 0);
            float alpha = model.hasAlpha() ? components[components.length - 1] : 1;
            float[] color = linear || space.isCS_sRGB() ? components : space.toRGB(components);
            for (int c = 0; c < colors; c++) {
                planes[c][i] = alpha * (linear ? color[c] : decodeSrgb(color[c]));
            }
            if (model.hasAlpha()) {
                planes[colors][i] = alpha;
            }
        }
        return planes;
    }

    private static boolean isGrey(ColorModel model) {
        return model.getColorSpace().getType() == ColorSpace.TYPE_GRAY;
    }

    /** IEC 61966-2-1. */
    private static float decodeSrgb(float value) {
        return value <= 0.04045f ? value / 12.92f : (float) Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
