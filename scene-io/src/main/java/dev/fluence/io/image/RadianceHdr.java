package dev.fluence.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Place;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Greg Ward's RGBE format ("Real Pixels", Graphics Gems II): three mantissas that share an exponent. */
final class RadianceHdr {
    private static final Pattern SIZE = Pattern.compile("\n([-+])Y +(\\d{1,9}) +([-+])X +(\\d{1,9}) *\r?\n");
    private static final int MAX_HEADER = 1 << 16;
    // A run of 127 pixels takes two bytes in each of four channels.
    private static final double MOST_PIXELS_PER_BYTE = 16;

    private RadianceHdr() {}

    static Pixels read(byte[] content, Place place) {
        String header = new String(content, 0, Math.min(MAX_HEADER, content.length), ISO_8859_1);
        Matcher size = SIZE.matcher(header);
        if (!size.find()) {
            throw place.error("the HDR header has no size of the form -Y height +X width", BadInput.FETCH_AGAIN);
        }
        if (header.substring(0, size.start()).contains("FORMAT=32-bit_rle_xyze")) {
            throw place.error("HDR images in XYZ are not supported", "convert it to RGB");
        }
        int height = Integer.parseInt(size.group(2));
        int width = Integer.parseInt(size.group(4));
        ImageDecoder.checkSize(width, height, content.length * MOST_PIXELS_PER_BYTE, place);
        byte[] row = new byte[4 * width];
        ByteBuffer data = ByteBuffer.wrap(content);
        // A dry run finds damage before the pixels take their memory.
        data.position(size.end());
        for (int y = 0; y < height; y++) {
            readRow(data, row, place);
        }
        data.position(size.end());
        boolean topDown = size.group(1).equals("-");
        boolean leftToRight = size.group(3).equals("+");
        float[] rgb = new float[3 * width * height];
        for (int y = 0; y < height; y++) {
            readRow(data, row, place);
            for (int x = 0; x < width; x++) {
                int pixel = (topDown ? y : height - 1 - y) * width + (leftToRight ? x : width - 1 - x);
                int exponent = row[4 * x + 3] & 0xff;
                float unit = exponent == 0 ? 0 : Math.scalb(1f, exponent - 128 - 8);
                for (int channel = 0; channel < 3; channel++) {
                    rgb[3 * pixel + channel] = (row[4 * x + channel] & 0xff) * unit;
                }
            }
        }
        return Pixels.of(width, height, 3, rgb);
    }

    private static void readRow(ByteBuffer data, byte[] row, Place place) {
        int width = row.length / 4;
        try {
            boolean runLength = data.mark().getInt() == (0x02020000 | width) && width >= 8 && width < 1 << 15;
            if (!runLength) {
                data.reset().get(row);
                return;
            }
            for (int channel = 0; channel < 4; channel++) {
                int x = 0;
                while (x < width) {
                    int code = data.get() & 0xff;
                    int end = x + (code > 128 ? code - 128 : code);
                    if (end == x || end > width) {
                        throw place.error("a row of the HDR image is damaged", BadInput.FETCH_AGAIN);
                    }
                    byte repeated = code > 128 ? data.get() : 0;
                    for (; x < end; x++) {
                        row[4 * x + channel] = code > 128 ? repeated : data.get();
                    }
                }
            }
        } catch (BufferUnderflowException e) {
            throw place.error("the HDR image is truncated", BadInput.FETCH_AGAIN)
                    .causedBy(e);
        }
    }
}
