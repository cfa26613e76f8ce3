package dev.fluence.exr.codec;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/** B44 and B44A: each 4x4 cell of a half channel in 14 bytes, or in 3 if it is flat. Other channels are plain. */
public final class B44Codec {
    /** A flat cell's 32 bytes take 3. */
    public static final long MAX_RATIO = 11;

    private static final int SIDE = 4;
    /** A shift this large marks a flat cell. */
    private static final int FLAT = 13;

    private static final int DIFFERENCE_BITS = 6;
    private static final int DIFFERENCE_BIAS = 32;

    private B44Codec() {}

    /** Returns the block's plain bytes. */
    public static byte[] decode(byte[] packed, Block block) throws DataFormatException {
        Bytes in = new Bytes(packed);
        byte[] raw = block.allocate();
        int[][] rows = block.rowOffsets();
        for (int index = 0; index < rows.length; index++) {
            Block.Channel channel = block.channels().get(index);
            if (channel.type() == Block.Channel.HALF) {
                decodeChannel(in, channel, raw, rows[index]);
            } else {
                channel.copyRows(in, raw, rows[index]);
            }
        }
        Bytes.check(in.remaining() == 0, "there are more cells than pixels");
        return raw;
    }

    private static void decodeChannel(Bytes in, Block.Channel channel, byte[] raw, int[] rows)
            throws DataFormatException {
        int[] cell = new int[SIDE * SIDE];
        for (int top = 0; top < channel.height(); top += SIDE) {
            for (int left = 0; left < channel.width(); left += SIDE) {
                readCell(in, cell);
                for (int y = 0; y < Math.min(SIDE, channel.height() - top); y++) {
                    for (int x = 0; x < Math.min(SIDE, channel.width() - left); x++) {
                        int half = toHalf(cell[y * SIDE + x], channel.perceptuallyLinear());
                        Bytes.putShort(raw, rows[top + y] + 2 * (left + x), half);
                    }
                }
            }
        }
    }

    /** The first sample and a shift, then scaled differences: down the first column, then from each column to the next. */
    private static void readCell(Bytes in, int[] cell) throws DataFormatException {
        cell[0] = in.unsignedByte() << 8 | in.unsignedByte();
        int bits = in.unsignedByte();
        int bitCount = 8 - DIFFERENCE_BITS;
        int shift = bits >> bitCount;
        if (shift >= FLAT) {
            Arrays.fill(cell, cell[0]);
            return;
        }
        for (int i = 1; i < cell.length; i++) {
            if (bitCount < DIFFERENCE_BITS) {
                bits = bits << 8 | in.unsignedByte();
                bitCount += 8;
            }
            bitCount -= DIFFERENCE_BITS;
            int difference = ((bits >> bitCount) & ((1 << DIFFERENCE_BITS) - 1)) - DIFFERENCE_BIAS;
            int at = i % SIDE * SIDE + i / SIDE;
            cell[at] = cell[i < SIDE ? at - SIDE : at - 1] + (difference << shift);
        }
    }

    /** Cells hold halves in a form that sorts as integers do; those of a perceptually linear channel as exp(x / 8). */
    private static short toHalf(int ordered, boolean perceptuallyLinear) {
        short half = (short) ((ordered & Half.SIGN) != 0 ? ordered ^ Half.SIGN : ~ordered);
        if (!perceptuallyLinear) {
            return half;
        }
        float value = Half.toFloat(half);
        return Half.isFinite(half) && value >= 0 ? Half.fromFloat((float) (8 * Math.log(value))) : 0;
    }
}
