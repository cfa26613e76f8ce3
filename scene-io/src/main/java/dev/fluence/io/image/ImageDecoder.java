package dev.fluence.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fluence.exr.Exr;
import dev.fluence.exr.ExrException;
import dev.fluence.exr.ExrImage;
import dev.fluence.exr.RgbImage;
import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.FileNames;
import dev.fluence.io.source.IntList;
import dev.fluence.io.source.Place;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Decodes an image by what it holds, since a texture's extension is often wrong. */
public final class ImageDecoder {
    /** The most pixels in an image: 32768 by 16000 fits, with four channels in one array. */
    public static final long MAX_PIXELS = 500L << 20;

    static final String CONVERT = "convert it to PNG, JPEG, TGA, HDR, PFM or EXR";

    private static final String EXR_MAGIC = "v/1\u0001";

    /** Linear red, green and blue for each pixel, in rows from the top. */
    public record Rgb(int width, int height, float[] values) {}

    private ImageDecoder() {}

    /** Reads a picture, taking integer codes as sRGB. NaN and infinity stay as they are. */
    public static Rgb readRgb(Path file) {
        Pixels pixels = decode(file);
        return new Rgb(pixels.width(), pixels.height(), pixels.toRgb(Encoding.SRGB));
    }

    static Pixels decode(Path file) {
        Place place = Place.of(file);
        try (InputStream in = Files.newInputStream(file)) {
            if (new String(in.readNBytes(4), ISO_8859_1).equals(EXR_MAGIC)) {
                return pixelsOf(Exr.read(file));
            }
            if (Files.size(file) > IntList.MAX_LENGTH) {
                throw place.error("the image file is over 2 GB", "shrink it, or convert it to EXR");
            }
            return decode(Files.readAllBytes(file), place);
        } catch (IOException e) {
            throw refusal(place, e);
        }
    }

    static Pixels decode(byte[] content, Place place) {
        String head = new String(content, 0, Math.min(16, content.length), ISO_8859_1);
        try {
            if (head.startsWith(EXR_MAGIC)) {
                return pixelsOf(Exr.read(new ByteArrayInputStream(content)));
            }
            if (head.startsWith("PF") || head.startsWith("Pf")) {
                return Pfm.read(content, place);
            }
            if (head.startsWith("#?")) {
                return RadianceHdr.read(content, place);
            }
            return ImageIoDecoder.read(content, formatOf(head, place), place);
        } catch (IOException e) {
            throw refusal(place, e);
        }
    }

    /** Refuses a size that is absurd, or more than a file of this length can hold, before any memory is taken. */
    static void checkSize(long width, long height, double mostPixelsHeld, Place place) {
        String size = width + "x" + height + " pixels";
        if (width <= 0 || height <= 0 || (double) width * height > mostPixelsHeld) {
            throw place.error("the image's header promises " + size + ", which it does not hold", BadInput.FETCH_AGAIN);
        }
        if ((double) width * height > MAX_PIXELS) {
            throw place.error("the image has " + size + ", over the limit of " + MAX_PIXELS, "shrink it");
        }
    }

    private static ImageIoDecoder.Format formatOf(String head, Place place) {
        if (head.startsWith("\u0089PNG")) {
            return ImageIoDecoder.Format.PNG;
        }
        if (head.startsWith("\u00ff\u00d8")) {
            return ImageIoDecoder.Format.JPEG;
        }
        if (head.startsWith("BM")) {
            return ImageIoDecoder.Format.BMP;
        }
        // TGA has no magic number.
        if (FileNames.extension(place.file()).equals("tga")) {
            return ImageIoDecoder.Format.TGA;
        }
        for (String[] known : new String[][] {
            {"RIFF", "WebP"}, {"\u00abKTX", "KTX"}, {"DDS ", "DDS"}, {"II*", "TIFF"}, {"MM\0*", "TIFF"}, {"GIF8", "GIF"}
        }) {
            if (head.startsWith(known[0])) {
                throw place.error(known[1] + " images are not supported", CONVERT);
            }
        }
        if (head.startsWith("version https:")) {
            throw place.error("this is a Git LFS pointer, not the image", "run git lfs pull");
        }
        throw place.error("the image is damaged or of an unknown type", CONVERT);
    }

    private static Pixels pixelsOf(ExrImage image) {
        RgbImage rgb = image.toRec709();
        return Pixels.of(rgb.width(), rgb.height(), rgb.channels(), rgb.samples());
    }

    private static BadInput refusal(Place place, IOException cause) {
        if (!(cause instanceof ExrException)) {
            return BadInput.unreadable(place, cause);
        }
        // The library's message has our own form, "file: problem; remedy".
        String message = BadInput.describe(cause).replace(place.file() + ": ", "");
        int split = message.lastIndexOf("; ");
        BadInput refusal = split < 0
                ? place.error(message, BadInput.FETCH_AGAIN)
                : place.error(message.substring(0, split), message.substring(split + 2));
        return refusal.causedBy(cause);
    }
}
