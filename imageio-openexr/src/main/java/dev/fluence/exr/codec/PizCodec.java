package dev.fluence.exr.codec;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * PIZ: the 16-bit words that occur are numbered in order, and those numbers go through a wavelet transform and a
 * Huffman coder. The two words of a 32-bit sample are transformed apart.
 */
public final class PizCodec {
    /** That of the Huffman coder, whose values have two bytes. */
    public static final long MAX_RATIO = 2 * Huffman.MAX_VALUES_PER_BYTE;

    private static final int BITMAP_BYTES = (1 << 16) / 8;

    private PizCodec() {}

    /** Returns the block's plain bytes. */
    public static byte[] decode(byte[] packed, Block block) throws DataFormatException {
        Bytes in = new Bytes(packed);
        short[] words = readUsedWords(in);
        short[] numbers = Huffman.decode(in.take(in.unsignedInt()), (int) (block.byteCount() / 2));
        Wavelet wavelet = new Wavelet(numbers, words.length - 1);
        byte[] raw = block.allocate();
        int[][] rows = block.rowOffsets();
        int next = 0;
        for (int index = 0; index < rows.length; index++) {
            Block.Channel channel = block.channels().get(index);
            int wordsPerSample = channel.sampleBytes() / 2;
            for (int word = 0; word < wordsPerSample; word++) {
                wavelet.undo(next + word, channel.width(), channel.height(), wordsPerSample);
            }
            for (int row : rows[index]) {
                for (int at = row, end = row + channel.rowBytes(); at < end; at += 2) {
                    int number = numbers[next++] & 0xffff;
                    Bytes.check(number < words.length, "a value is not in the bitmap");
                    Bytes.putShort(raw, at, words[number]);
                }
            }
        }
        return raw;
    }

    /** Reads the part of a bitmap that is not all zeros. The word 0 counts as used whatever its bit says. */
    private static short[] readUsedWords(Bytes in) throws DataFormatException {
        int firstByte = in.unsignedShort();
        int lastByte = in.unsignedShort();
        Bytes.check(lastByte < BITMAP_BYTES, "the bitmap is too long");
        short[] words = new short[1 + 8 * Math.max(0, lastByte - firstByte + 1)];
        int count = 1;
        for (int i = firstByte; i <= lastByte; i++) {
            for (int bits = in.unsignedByte() & (i == 0 ? ~1 : ~0); bits != 0; bits &= bits - 1) {
                words[count++] = (short) (8 * i + Integer.numberOfTrailingZeros(bits));
            }
        }
        return Arrays.copyOf(words, count);
    }
}
