package dev.fluence.exr.codec;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;

/**
 * PXR24: zlib over the differences between neighbouring samples. A row holds the top byte of every difference, then
 * the next byte of every difference, and so on. Floats have lost their lowest byte.
 */
public final class Pxr24Codec {
    /** That of zlib, on three bytes of every four. */
    public static final long MAX_RATIO = ZipCodec.MAX_RATIO * 4 / 3;

    private Pxr24Codec() {}

    /** Returns the block's plain bytes. */
    public static byte[] decode(byte[] packed, Block block) throws DataFormatException {
        long size = 0;
        for (Block.Channel channel : block.channels()) {
            size += (long) channel.width() * channel.height() * storedBytes(channel);
        }
        ByteBuffer differences = ByteBuffer.wrap(ZipCodec.inflate(new Bytes(packed), size));
        byte[] raw = block.allocate();
        block.forEachRow((channel, row, at) -> decodeRow(block.channels().get(channel), differences, raw, at));
        return raw;
    }

    private static void decodeRow(Block.Channel channel, ByteBuffer differences, byte[] raw, int at) {
        int width = channel.width();
        int storedBytes = storedBytes(channel);
        int start = differences.position();
        int sample = 0;
        for (int x = 0; x < width; x++) {
            int difference = 0;
            for (int i = 0; i < storedBytes; i++) {
                difference = difference << 8 | (differences.get(start + i * width + x) & 0xff);
            }
            sample += difference;
            switch (channel.type()) {
                case Block.Channel.HALF -> Bytes.putShort(raw, at + 2 * x, sample);
                case Block.Channel.FLOAT -> Bytes.putInt(raw, at + 4 * x, sample << 8);
                default -> Bytes.putInt(raw, at + 4 * x, sample);
            }
        }
        differences.position(start + storedBytes * width);
    }

    private static int storedBytes(Block.Channel channel) {
        return channel.type() == Block.Channel.FLOAT ? 3 : channel.sampleBytes();
    }
}
