package dev.fluence.io.image;

import dev.fluence.scene.Image;

/**
 * A decoded image file: interleaved samples in rows from the top. One channel is grey, two are grey and alpha, three
 * RGB and four RGBA.
 */
final class Pixels {
    private static final byte[] NO_BYTES = {};
    private static final short[] NO_SHORTS = {};
    private static final float[] NO_FLOATS = {};

    private final int width;
    private final int height;
    private final int channels;
    // Exactly one of these holds the samples.
    private final byte[] bytes;
    private final short[] shorts;
    private final float[] floats;

    private Pixels(int width, int height, int channels, byte[] bytes, short[] shorts, float[] floats) {
        this.width = width;
        this.height = height;
        this.channels = channels;
        this.bytes = bytes;
        this.shorts = shorts;
        this.floats = floats;
    }

    static Pixels of(int width, int height, int channels, byte[] samples) {
        return new Pixels(width, height, channels, samples, NO_SHORTS, NO_FLOATS);
    }

    static Pixels of(int width, int height, int channels, short[] samples) {
        return new Pixels(width, height, channels, NO_BYTES, samples, NO_FLOATS);
    }

    static Pixels of(int width, int height, int channels, float[] samples) {
        return new Pixels(width, height, channels, NO_BYTES, NO_SHORTS, samples);
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** Sets NaN and infinite samples to zero, and returns how many there were. */
    int zeroNonFinite() {
        int count = 0;
        for (int i = 0; i < floats.length; i++) {
            if (!Float.isFinite(floats[i])) {
                floats[i] = 0;
                count++;
            }
        }
        return count;
    }

    /** Returns linear RGB, with NaN and infinity as the file has them. */
    float[] toRgb(Encoding encoding) {
        return linear(encoding, channels < 3 ? new int[] {0, 0, 0} : new int[] {0, 1, 2});
    }

    Image select(Channel channel, Encoding encoding) {
        boolean grey = channels < 3;
        return switch (channel) {
            case COLOR -> grey ? pick(encoding, 0) : pick(encoding, 0, 1, 2);
            case RED -> pick(encoding, 0);
            case GREEN -> pick(encoding, grey ? 0 : 1);
            case BLUE -> pick(encoding, grey ? 0 : 2);
            case AVERAGE -> grey || isColorless() ? pick(encoding, 0) : average(encoding);
            case ALPHA -> isOpaque() ? Image.ofFloats(1, 1, 1, new float[] {1}) : pick(Encoding.LINEAR, channels - 1);
            case ALPHA_OR_AVERAGE -> select(isOpaque() ? Channel.AVERAGE : Channel.ALPHA, encoding);
        };
    }

    private Image pick(Encoding encoding, int... picked) {
        if (bytes.length == 0) {
            return Image.ofFloats(width, height, picked.length, linear(encoding, picked));
        }
        byte[] codes = bytes;
        if (picked.length != channels) {
            codes = new byte[width * height * picked.length];
            for (int from = 0, to = 0; to < codes.length; from += channels) {
                for (int channel : picked) {
                    codes[to++] = bytes[from + channel];
                }
            }
        }
        return Image.ofBytes(width, height, picked.length, codes, table(encoding));
    }

    private Image average(Encoding encoding) {
        float[] table = table(encoding);
        float[] mean = new float[width * height];
        for (int i = 0; i < mean.length; i++) {
            int red = i * channels;
            mean[i] = (float) (((double) value(red, table) + value(red + 1, table) + value(red + 2, table)) / 3);
        }
        return Image.ofFloats(width, height, 1, mean);
    }

    private float[] linear(Encoding encoding, int[] picked) {
        if (floats.length > 0 && picked.length == channels) {
            return floats;
        }
        float[] table = table(encoding);
        float[] values = new float[width * height * picked.length];
        for (int from = 0, to = 0; to < values.length; from += channels) {
            for (int channel : picked) {
                values[to++] = value(from + channel, table);
            }
        }
        return values;
    }

    private boolean isOpaque() {
        if (channels % 2 == 1) {
            return true;
        }
        float[] table = table(Encoding.LINEAR);
        for (int pixel = 1; pixel <= width * height; pixel++) {
            if (value(pixel * channels - 1, table) < 1) {
                return false;
            }
        }
        return true;
    }

    /** Masks are often grey saved as RGB. Seeing that keeps them at a byte a pixel. */
    private boolean isColorless() {
        for (int i = 0; i < bytes.length; i += channels) {
            if (bytes[i] != bytes[i + 1] || bytes[i] != bytes[i + 2]) {
                return false;
            }
        }
        return bytes.length > 0;
    }

    private float value(int index, float[] table) {
        if (floats.length > 0) {
            return floats[index];
        }
        return table[bytes.length > 0 ? bytes[index] & 0xff : shorts[index] & 0xffff];
    }

    private float[] table(Encoding encoding) {
        float[] table = new float[floats.length > 0 ? 0 : bytes.length > 0 ? 1 << 8 : 1 << 16];
        for (int code = 0; code < table.length; code++) {
            table[code] = encoding.toLinear(code / (table.length - 1.0));
        }
        return table;
    }
}
