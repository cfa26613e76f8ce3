package dev.fluence.exr;

import dev.fluence.exr.codec.Block;
import dev.fluence.exr.codec.ZipCodec;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/** Writes an image as ZIP-compressed bands of scanlines. */
final class ScanlineWriter {
    private static final int OFFSET_BYTES = 8;
    private static final int CHUNK_HEADER_BYTES = 8;

    private ScanlineWriter() {}

    static void write(ExrImage image, OutputStream out) throws IOException {
        Part part = new Part(image.header(), Compression.ZIP.ordinal(), null, false, 0);
        if (part.block(0).byteCount() > Part.MAX_ARRAY) {
            throw new ExrException("16 rows of this image pass the limit of 2 GB; write fewer channels to each file");
        }
        // The offset table comes first and a stream cannot seek, so all chunks are compressed before any is written.
        byte[][] chunks = IntStream.range(0, part.rows())
                .parallel()
                .mapToObj(chunk -> encode(image, part.block(chunk)))
                .toArray(byte[][]::new);

        Output start = HeaderWriter.encode(image.header(), Compression.ZIP);
        long offset = start.size() + (long) OFFSET_BYTES * chunks.length;
        for (byte[] chunk : chunks) {
            start.int64(offset);
            offset += CHUNK_HEADER_BYTES + chunk.length;
        }
        start.writeTo(out);
        for (int i = 0; i < chunks.length; i++) {
            new Output().ints(part.area(i).y(), chunks[i].length).writeTo(out);
            out.write(chunks[i]);
        }
        out.flush();
    }

    private static byte[] encode(ExrImage image, Block block) {
        ByteBuffer raw = ByteBuffer.allocate((int) block.byteCount()).order(ByteOrder.LITTLE_ENDIAN);
        int top = block.y() - image.header().dataWindow().y();
        block.forEachRow((index, row, at) -> {
            Block.Channel channel = block.channels().get(index);
            image.stored(channel.name())
                    .store((channel.rowsAbove(top) + row) * channel.width(), channel.width(), raw, at);
        });
        return ZipCodec.encode(raw.array());
    }
}
