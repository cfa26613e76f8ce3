package dev.fluence.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Place;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The formats that {@code javax.imageio} decodes for us. */
final class ImageIoDecoder {
    /** A format, with the most pixels that its compression can pack into a byte. */
    enum Format {
        PNG(8 * 1032),
        JPEG(1024),
        TGA(128),
        BMP(256);

        private final int mostPixelsPerByte;

        Format(int mostPixelsPerByte) {
            this.mostPixelsPerByte = mostPixelsPerByte;
        }
    }

    private static final int TGA_HEADER_BYTES = 18;
    private static final int TGA_FOOTER_BYTES = 26;
    private static final int PNG_SIGNATURE_BYTES = 8;
    private static final int PNG_CHUNK_OVERHEAD = 12;

    private ImageIoDecoder() {}

    static Pixels read(byte[] content, Format format, Place place) {
        Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(format.name());
        if (!readers.hasNext()) {
            throw place.error("no reader for " + format + " is on the class path", "convert the image to PNG");
        }
        ImageReader reader = readers.next();
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning.toLowerCase(Locale.ROOT)));
        try (ImageInputStream in = stream(content, format)) {
            reader.setInput(in, false, true);
            double mostPixels = (double) content.length * format.mostPixelsPerByte;
            ImageDecoder.checkSize(reader.getWidth(0), reader.getHeight(0), mostPixels, place);
            if (format == Format.PNG) {
                checkPng(content, reader.getWidth(0), reader.getHeight(0), place);
            }
            BufferedImage image = reader.read(0);
            // The JPEG reader only warns of a missing end, and paints it grey.
            if (warnings.stream().anyMatch(text -> text.contains("truncated") || text.contains("premature end"))) {
                throw place.error("the " + format + " image is truncated", BadInput.FETCH_AGAIN);
            }
            return pixelsOf(image);
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            if (e.getCause() instanceof OutOfMemoryError outOfMemory) {
                throw outOfMemory;
            }
            String problem = "the " + format + " image is truncated or damaged (" + BadInput.describe(e) + ")";
            throw place.error(problem, BadInput.FETCH_AGAIN).causedBy(e);
        } finally {
            reader.dispose();
        }
    }

    /** The TGA reader looks for a footer in the last 26 bytes, and fails if those reach into the header. */
    private static ImageInputStream stream(byte[] content, Format format) {
        int least = format == Format.TGA && content.length > TGA_HEADER_BYTES
                ? TGA_HEADER_BYTES + (content[0] & 0xff) + TGA_FOOTER_BYTES
                : 0;
        byte[] padded = content.length < least ? Arrays.copyOf(content, least) : content;
        return new MemoryCacheImageInputStream(new ByteArrayInputStream(padded));
    }

    /** Walks a PNG's chunks, so that a cut or a false header is found before the pixels take their memory. */
    private static void checkPng(byte[] content, int width, int height, Place place) {
        ByteBuffer bytes = ByteBuffer.wrap(content);
        long compressed = 0;
        for (long at = PNG_SIGNATURE_BYTES; at + PNG_CHUNK_OVERHEAD <= content.length; ) {
            long length = Integer.toUnsignedLong(bytes.getInt((int) at));
            String type = new String(content, (int) at + Integer.BYTES, Integer.BYTES, ISO_8859_1);
            if (type.equals("IEND")) {
                // The header gives the bits in a sample at byte 24, and then the colour type: 2 and 6 are RGB.
                int bits = content[24] * (content[25] == 2 || content[25] == 6 ? 3 : 1);
                ImageDecoder.checkSize(width, height, (double) compressed * Format.PNG.mostPixelsPerByte / bits, place);
                return;
            }
            compressed += type.equals("IDAT") ? length : 0;
            at += PNG_CHUNK_OVERHEAD + length;
        }
        throw place.error("the PNG image is truncated", BadInput.FETCH_AGAIN);
    }

    /** Takes the stored codes where it can: {@code getRGB} would treat grey as linear, and cut 16 bits to 8. */
    private static Pixels pixelsOf(BufferedImage image) {
        ColorModel model = image.getColorModel();
        int bits = model.getComponentSize(0);
        boolean plain = model instanceof ComponentColorModel
                && model.getNumColorComponents() <= 3
                && !model.isAlphaPremultiplied()
                && (bits == 8 || bits == 16);
        return plain ? storedCodes(image.getRaster(), bits) : convertedCodes(image);
    }

    private static Pixels storedCodes(Raster raster, int bits) {
        int width = raster.getWidth();
        int height = raster.getHeight();
        int channels = raster.getNumBands();
        Object codes = raster.getDataElements(0, 0, width, height, null);
        return bits == 8
                ? Pixels.of(width, height, channels, (byte[]) codes)
                : Pixels.of(width, height, channels, (short[]) codes);
    }

    private static Pixels convertedCodes(BufferedImage image) {
        int width = image.getWidth();
        int channels = image.getColorModel().hasAlpha() ? 4 : 3;
        byte[] codes = new byte[width * image.getHeight() * channels];
        int[] row = new int[width];
        for (int y = 0, next = 0; y < image.getHeight(); y++) {
            for (int argb : image.getRGB(0, y, width, 1, row, 0, width)) {
                codes[next++] = (byte) (argb >> 16);
                codes[next++] = (byte) (argb >> 8);
                codes[next++] = (byte) argb;
                if (channels == 4) {
                    codes[next++] = (byte) (argb >> 24);
                }
            }
        }
        return Pixels.of(width, image.getHeight(), channels, codes);
    }
}
