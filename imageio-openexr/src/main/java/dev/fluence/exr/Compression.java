package dev.fluence.exr;

import dev.fluence.exr.codec.Block;
import dev.fluence.exr.codec.ZipCodec;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/** The compression methods, in the order of their codes in the file. */
enum Compression {
    NONE(1, 1),
    RLE(1, 64),
    ZIPS(1, ZipCodec.MAX_RATIO),
    ZIP(16, ZipCodec.MAX_RATIO);

    final int linesPerChunk;
    /** No valid chunk expands by more than this, so a header that says otherwise is refused unread. */
    final long maxRatio;

    Compression(int linesPerChunk, long maxRatio) {
        this.linesPerChunk = linesPerChunk;
        this.maxRatio = maxRatio;
    }

    static @Nullable Compression withCode(int code) {
        return code < values().length ? values()[code] : null;
    }

    /** Names a method that {@link #withCode} does not know. */
    static String nameOfUnknown(int code) {
        return switch (code) {
            case 10 -> "HTJ2K256 compression";
            case 11 -> "HTJ2K32 compression";
            default -> "compression method " + code;
        };
    }

    byte[] decode(byte[] packed, Block block) throws DataFormatException {
        // A writer stores the plain bytes wherever compression would not make them fewer.
        if (packed.length == block.byteCount()) {
            return packed;
        }
        return switch (this) {
            case NONE, RLE -> throw new DataFormatException("its size is wrong");
            case ZIPS, ZIP -> ZipCodec.decode(packed, block);
        };
    }
}
