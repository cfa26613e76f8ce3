package dev.fluence.exr.codec;

import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** ZIP and ZIPS: zlib over predicted bytes. */
public final class ZipCodec {
    /** Deflate spends at least two bits on a match, which is at most 258 bytes. */
    public static final long MAX_RATIO = 1032;

    private ZipCodec() {}

    /** Returns the block's plain bytes. */
    public static byte[] decode(byte[] packed, Block block) throws DataFormatException {
        return BytePredictor.undo(inflate(new Bytes(packed), block.byteCount()));
    }

    /** Returns the compressed bytes, or {@code raw} itself if they would be no fewer. */
    public static byte[] encode(byte[] raw) {
        // On renders, level 4 makes files at most 8% smaller and takes about a third longer.
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(BytePredictor.apply(raw));
            deflater.finish();
            byte[] packed = new byte[raw.length];
            int size = 0;
            while (!deflater.finished() && size < packed.length) {
                size += deflater.deflate(packed, size, packed.length - size);
            }
            return size < raw.length ? Arrays.copyOf(packed, size) : raw;
        } finally {
            deflater.end();
        }
    }

    /** Inflates a stream that must hold exactly {@code size} bytes and a correct checksum. */
    static byte[] inflate(Bytes packed, long size) throws DataFormatException {
        if (size < 0 || size > Math.min(packed.remaining() * MAX_RATIO, Integer.MAX_VALUE)) {
            throw new DataFormatException("the zlib stream is too short");
        }
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed.rest());
            byte[] bytes = new byte[(int) size];
            int count = inflater.inflate(bytes);
            // With the output full, zlib may need one more call to reach its checksum.
            if (count != size || inflater.inflate(new byte[1]) != 0 || !inflater.finished()) {
                throw new DataFormatException("the zlib stream has the wrong length");
            }
            return bytes;
        } finally {
            inflater.end();
        }
    }
}
