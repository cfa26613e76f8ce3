package dev.fluence.exr.codec;

import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;

/**
 * The shape of the pixels in one chunk. Decoded, a chunk holds each row in turn, and within a row each channel's
 * little-endian samples in turn.
 *
 * @param y the top row
 * @param height the number of rows, in some of which a subsampled channel has no samples
 */
public record Block(int y, int height, List<Channel> channels) {
    /** One channel's share of a block: {@code width} by {@code height} samples of the type with this code. */
    public record Channel(String name, int type, int width, int height, int ySampling, boolean perceptuallyLinear) {
        static final int UINT = 0;
        static final int HALF = 1;
        static final int FLOAT = 2;

        int sampleBytes() {
            return type == HALF ? 2 : 4;
        }

        int rowBytes() {
            return width * sampleBytes();
        }

        int byteCount() {
            return rowBytes() * height;
        }

        /** Copies samples that were stored plainly, row after row, to their places in the decoded chunk. */
        void copyRows(Bytes in, byte[] raw, int[] rowOffsets) throws DataFormatException {
            for (int at : rowOffsets) {
                in.copyTo(raw, at, rowBytes());
            }
        }

        /** Counts this channel's rows among the first {@code top} rows of the data window. */
        public int rowsAbove(int top) {
            return -Math.floorDiv(-top, ySampling);
        }
    }

    /** Is told that a channel's row, counted within the block, starts at byte {@code at} of the decoded chunk. */
    @FunctionalInterface
    public interface RowVisitor {
        void visit(int channel, int row, int at);
    }

    /** Returns the decoded size. Everything else here assumes that the caller has found it to fit in an int. */
    public long byteCount() {
        long count = 0;
        for (Channel channel : channels) {
            count += (long) channel.width() * channel.height() * channel.sampleBytes();
        }
        return count;
    }

    /** Visits the rows of all channels in the order of their bytes. */
    public void forEachRow(RowVisitor visitor) {
        int[] rows = new int[channels.size()];
        int at = 0;
        for (int line = y; line < y + height; line++) {
            for (int index = 0; index < rows.length; index++) {
                Channel channel = channels.get(index);
                if (line % channel.ySampling() == 0) {
                    visitor.visit(index, rows[index]++, at);
                    at += channel.rowBytes();
                }
            }
        }
    }

    byte[] allocate() {
        return new byte[(int) byteCount()];
    }

    /** Returns where each row of each channel starts, for codecs that store one whole channel after another. */
    int[][] rowOffsets() {
        int[][] offsets = new int[channels.size()][];
        Arrays.setAll(offsets, index -> new int[channels.get(index).height()]);
        forEachRow((channel, row, at) -> offsets[channel][row] = at);
        return offsets;
    }
}
