package dev.fluence.exr.codec;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/** Rebuilds DWA's colour channels from the DCT coefficients, all halves, of their 8x8 cells. */
final class DwaLossy {
    private static final int SIDE = InverseDct.SIDE;
    /** An AC value with this high byte is a count of zeros; a count of 0 ends the cell. */
    private static final int ZERO_RUN = 0xff;

    private static final int[] ZIGZAG = zigzag();
    private static final short[] TO_LINEAR = toLinearTable();

    private final Block block;
    private final int[][] rows;
    private final short[] ac;
    private final short[] dc;
    private final byte[] raw;
    private final InverseDct inverseDct = new InverseDct();
    private int nextAc;
    private int nextDc;

    DwaLossy(Block block, int[][] rows, short[] ac, short[] dc, byte[] raw) {
        this.block = block;
        this.rows = rows;
        this.ac = ac;
        this.dc = dc;
        this.raw = raw;
    }

    static int cellCount(Block.Channel channel) {
        return Math.floorDiv(-channel.width(), SIDE) * Math.floorDiv(-channel.height(), SIDE);
    }

    /** Decodes one channel, or an RGB triple. Its AC values alternate cell by cell; its DC values do not. */
    void decode(int[] group) throws DataFormatException {
        Block.Channel first = block.channels().get(group[0]);
        int cellCount = cellCount(first);
        boolean curved = group.length == 3 || !first.perceptuallyLinear();
        float[][] cells = new float[group.length][InverseDct.SIZE];
        for (int top = 0; top < first.height(); top += SIDE) {
            for (int left = 0; left < first.width(); left += SIDE, nextDc++) {
                for (int i = 0; i < group.length; i++) {
                    readCell(dc[nextDc + i * cellCount], cells[i]);
                }
                if (group.length == 3) {
                    convertToRgb(cells[0], cells[1], cells[2]);
                }
                for (int i = 0; i < group.length; i++) {
                    store(cells[i], group[i], left, top, curved);
                }
            }
        }
        nextDc += (group.length - 1) * cellCount;
    }

    private void readCell(short mean, float[] cell) throws DataFormatException {
        Arrays.fill(cell, 0);
        cell[0] = Half.toFloat(mean);
        for (int i = 1; i < cell.length; ) {
            Bytes.check(nextAc < ac.length, "there are too few AC coefficients");
            short value = ac[nextAc++];
            if (((value >> 8) & 0xff) != ZERO_RUN) {
                cell[ZIGZAG[i++]] = Half.toFloat(value);
            } else {
                i += (value & 0xff) == 0 ? cell.length : value & 0xff;
            }
        }
        inverseDct.apply(cell);
    }

    /** From Y'CbCr to R'G'B' in place, with Rec.709's factors as the format rounds them. */
    private static void convertToRgb(float[] first, float[] second, float[] third) {
        for (int i = 0; i < first.length; i++) {
            float luma = first[i];
            float blueDifference = second[i];
            float redDifference = third[i];
            first[i] = luma + 1.5747f * redDifference;
            second[i] = luma - 0.1873f * blueDifference - 0.4682f * redDifference;
            third[i] = luma + 1.8556f * blueDifference;
        }
    }

    private void store(float[] cell, int index, int left, int top, boolean curved) {
        Block.Channel channel = block.channels().get(index);
        int width = Math.min(SIDE, channel.width() - left);
        for (int y = 0; y < Math.min(SIDE, channel.height() - top); y++) {
            int at = rows[index][top + y] + left * channel.sampleBytes();
            for (int x = 0; x < width; x++) {
                short coded = Half.fromFloat(cell[y * SIDE + x]);
                short half = curved ? TO_LINEAR[coded & 0xffff] : coded;
                if (channel.type() == Block.Channel.HALF) {
                    Bytes.putShort(raw, at + 2 * x, half);
                } else {
                    Bytes.putInt(raw, at + 4 * x, Float.floatToRawIntBits(Half.toFloat(half)));
                }
            }
        }
    }

    /** JPEG's order: one anti-diagonal after another, in alternating directions. */
    private static int[] zigzag() {
        int[] order = new int[InverseDct.SIZE];
        int next = 0;
        for (int diagonal = 0; diagonal < 2 * SIDE - 1; diagonal++) {
            for (int i = Math.max(0, diagonal - SIDE + 1); i <= Math.min(diagonal, SIDE - 1); i++) {
                int y = diagonal % 2 == 1 ? i : diagonal - i;
                order[next++] = y * SIDE + diagonal - y;
            }
        }
        return order;
    }

    /** Undoes the perceptual curve, which is a gamma of 2.2 up to 1 and a logarithm beyond. */
    private static short[] toLinearTable() {
        short[] table = new short[1 << 16];
        for (int half = 1; half < Half.INFINITY; half++) {
            double value = Half.toFloat((short) half);
            table[half] = Half.fromFloat((float) (value <= 1 ? Math.pow(value, 2.2) : Math.exp(2.2 * (value - 1))));
            table[half | Half.SIGN] = (short) (table[half] | Half.SIGN);
        }
        return table;
    }
}
