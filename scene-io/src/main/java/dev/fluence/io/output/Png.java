package dev.fluence.io.output;

import dev.fluence.io.image.Encoding;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes linear RGB as 8-bit sRGB. */
public final class Png {
    private Png() {}

    public static void write(int width, int height, float[] rgb, OutputStream out) throws IOException {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_3BYTE_BGR);
        byte[] bgr = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int i = 0; i < rgb.length; i += 3) {
            for (int channel = 0; channel < 3; channel++) {
                bgr[i + 2 - channel] = (byte) Math.round(255 * Encoding.Srgb.fromLinear(rgb[i + channel]));
            }
        }
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", stream);
        }
    }
}
