package dev.fluence.exr;

import dev.fluence.exr.codec.Block;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A header, and how its pixels are cut into chunks: a grid of tiles, or one column of bands of scanlines.
 *
 * @param chunkCount the entries in its offset table, those of smaller levels included
 */
record Part(ExrHeader header, int compressionCode, @Nullable Tiling tiling, boolean deep, long chunkCount) {
    /** The longest array that every JVM can allocate. */
    static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

    /** Each chunk costs some time for each channel, however few bytes it has. */
    private static final long MAX_CHUNK_CHANNELS = 1 << 25;

    void checkReadable(Input input) throws ExrException {
        if (deep) {
            throw input.refuse("deep EXR is not supported; flatten it with: oiiotool IN.exr --flatten -o OUT.exr");
        }
        if (Compression.withCode(compressionCode) == null) {
            throw input.refuse(
                    Compression.nameOfUnknown(compressionCode) + " is not supported; save the image with ZIP or PIZ");
        }
        ExrWindow window = header.dataWindow();
        if ((long) window.width() * window.height() > MAX_ARRAY) {
            throw input.refuse("the header claims " + window.width() + "x" + window.height()
                    + " pixels, over the limit of 2^31; scale the image down, or replace it if it is damaged");
        }
        if ((long) columns() * rows() * header.channels().size() > MAX_CHUNK_CHANNELS) {
            throw input.refuse("chunks times channels pass the limit of 2^25; use larger tiles or fewer channels");
        }
    }

    Compression compression() {
        return Objects.requireNonNull(Compression.withCode(compressionCode));
    }

    int columns() {
        return (header.dataWindow().width() - 1) / chunkWidth() + 1;
    }

    int rows() {
        return (header.dataWindow().height() - 1) / chunkHeight() + 1;
    }

    /** Returns the pixels in a chunk of the full-size level. */
    ExrWindow area(int chunk) {
        ExrWindow window = header.dataWindow();
        int left = chunk % columns() * chunkWidth();
        int top = chunk / columns() * chunkHeight();
        return new ExrWindow(
                window.x() + left,
                window.y() + top,
                Math.min(chunkWidth(), window.width() - left),
                Math.min(chunkHeight(), window.height() - top));
    }

    Block block(int chunk) {
        ExrWindow area = area(chunk);
        List<Block.Channel> channels = new ArrayList<>();
        for (ExrChannel channel : header.channels()) {
            int step = channel.ySampling();
            long rows = Math.floorDiv(area.y() + area.height() - 1L, step) - Math.floorDiv(area.y() - 1L, step);
            channels.add(new Block.Channel(
                    channel.name(),
                    channel.type().ordinal(),
                    area.width() / channel.xSampling(),
                    (int) rows,
                    step,
                    channel.perceptuallyLinear()));
        }
        return new Block(area.y(), area.height(), channels);
    }

    private int chunkWidth() {
        return tiling == null ? header.dataWindow().width() : tiling.width();
    }

    private int chunkHeight() {
        return tiling == null ? compression().linesPerChunk : tiling.height();
    }
}
