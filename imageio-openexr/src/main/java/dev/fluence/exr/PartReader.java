package dev.fluence.exr;

import dev.fluence.exr.codec.Block;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/** Decodes the chunks of one part into planes, on all cores. */
final class PartReader {
    private final Input input;
    private final Part part;
    private final ChunkTable chunks;
    private final Map<String, Plane> planes = new HashMap<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    PartReader(Input input, Part part, ChunkTable chunks) {
        this.input = input;
        this.part = part;
        this.chunks = chunks;
    }

    ExrImage read(Predicate<ExrChannel> wanted) throws IOException {
        ExrHeader header = part.header();
        ExrWindow window = header.dataWindow();
        List<ExrChannel> channels = header.channels().stream().filter(wanted).toList();
        if (channels.isEmpty()) {
            throw new IllegalArgumentException("none of the part's channels is wanted");
        }
        // A header that lies about the width or the channels fails here, before the planes are allocated.
        byte[] first = decode(0, part.block(0));
        checkHeap(channels, window);
        for (ExrChannel channel : channels) {
            planes.put(channel.name(), Plane.allocate(channel.type(), (int) channel.sampleCount(window)));
        }
        scatter(0, part.block(0), first);
        IntStream.range(1, chunks.count()).parallel().forEach(this::readUnlessFailed);
        rethrowFailure();
        return new ExrImage(new ExrHeader(window, header.displayWindow(), channels, header.attributes()), planes);
    }

    private void checkHeap(List<ExrChannel> channels, ExrWindow window) throws ExrException {
        long needed = Float.BYTES
                * channels.stream()
                        .mapToLong(channel -> channel.sampleCount(window))
                        .sum();
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > heap) {
            throw input.refuse("its " + window.width() + "x" + window.height() + " pixels need " + (needed >> 20)
                    + " MB, and the heap has " + (heap >> 20) + " MB; give Java more with -Xmx");
        }
    }

    /** Keeps a failure for later: a stream would pass it on while other threads were still using the file. */
    private void readUnlessFailed(int chunk) {
        if (failure.get() == null) {
            try {
                Block block = part.block(chunk);
                scatter(chunk, block, decode(chunk, block));
            } catch (IOException | OutOfMemoryError e) {
                failure.compareAndSet(null, e);
            }
        }
    }

    private void rethrowFailure() throws IOException {
        if (failure.get() instanceof IOException e) {
            throw e;
        }
        if (failure.get() instanceof OutOfMemoryError e) {
            throw e;
        }
    }

    private byte[] decode(int chunk, Block block) throws IOException {
        try {
            return part.compression().decode(chunks.read(chunk), block);
        } catch (DataFormatException e) {
            throw input.damaged(part.compression() + " chunk " + chunk + ", at row " + block.y()
                    + ", cannot be decoded: " + e.getMessage());
        }
    }

    private void scatter(int chunk, Block block, byte[] raw) {
        ByteBuffer bytes = ByteBuffer.wrap(raw).order(ByteOrder.LITTLE_ENDIAN);
        ExrWindow window = part.header().dataWindow();
        int left = part.area(chunk).x() - window.x();
        int top = block.y() - window.y();
        block.forEachRow((index, row, at) -> {
            Block.Channel channel = block.channels().get(index);
            Plane plane = planes.get(channel.name());
            if (plane != null) {
                int stride =
                        window.width() / part.header().channels().get(index).xSampling();
                plane.load((channel.rowsAbove(top) + row) * stride + left, channel.width(), bytes, at);
            }
        });
    }
}
