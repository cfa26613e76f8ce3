package dev.fluence.io.image;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fluence.io.source.BadInput;
import dev.fluence.io.source.Numbers;
import dev.fluence.io.source.Place;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The portable float map: a text header, then rows of floats from the bottom up. */
public final class Pfm {
    private static final Pattern HEADER = Pattern.compile("P([Ff])\\s+(\\d{1,9})\\s+(\\d{1,9})\\s+(\\S+)(\r\n|\\s)");
    private static final int MAX_HEADER = 256;

    private Pfm() {}

    /** Writes RGB, given in rows from the top. */
    public static void write(int width, int height, float[] rgb, OutputStream out) throws IOException {
        out.write(("PF\n" + width + " " + height + "\n-1.0\n").getBytes(ISO_8859_1));
        ByteBuffer row = ByteBuffer.allocate(3 * Float.BYTES * width).order(ByteOrder.LITTLE_ENDIAN);
        for (int y = height - 1; y >= 0; y--) {
            row.asFloatBuffer().put(rgb, 3 * y * width, 3 * width);
            out.write(row.array());
        }
    }

    static Pixels read(byte[] content, Place place) {
        Matcher header = HEADER.matcher(new String(content, 0, Math.min(MAX_HEADER, content.length), ISO_8859_1));
        if (!header.lookingAt()) {
            throw place.error("the PFM header is damaged", BadInput.FETCH_AGAIN);
        }
        int channels = header.group(1).equals("F") ? 3 : 1;
        int width = Integer.parseInt(header.group(2));
        int height = Integer.parseInt(header.group(3));
        // The scale's sign gives the byte order.
        float scale = (float) Numbers.parse(content, header.start(4), header.end(4));
        if (!Float.isFinite(scale)) {
            throw Numbers.notANumber(place, header.group(4));
        }
        // After a CR, an LF is data only if the file has no byte to spare.
        long dataBytes = (long) Float.BYTES * channels * width * height;
        int start = content.length - header.start(5) - 1 == dataBytes ? header.start(5) + 1 : header.end();
        FloatBuffer data = ByteBuffer.wrap(content, start, content.length - start)
                .order(scale < 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)
                .asFloatBuffer();
        ImageDecoder.checkSize(width, height, (double) data.remaining() / channels, place);
        float[] samples = new float[width * height * channels];
        for (int y = height - 1; y >= 0; y--) {
            data.get(samples, y * width * channels, width * channels);
        }
        for (int i = 0; i < samples.length; i++) {
            samples[i] *= Math.abs(scale);
        }
        return Pixels.of(width, height, channels, samples);
    }
}
