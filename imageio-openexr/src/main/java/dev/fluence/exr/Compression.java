package dev.fluence.exr;

import dev.fluence.exr.codec.B44Codec;
import dev.fluence.exr.codec.Block;
import dev.fluence.exr.codec.DwaCodec;
import dev.fluence.exr.codec.PizCodec;
import dev.fluence.exr.codec.Pxr24Codec;
import dev.fluence.exr.codec.RleCodec;
import dev.fluence.exr.codec.ZipCodec;
import java.util.List;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/** The compression methods, in the order of their codes in the file. */
enum Compression {
    NONE(1, 1),
    RLE(1, RleCodec.MAX_RATIO),
    ZIPS(1, ZipCodec.MAX_RATIO),
    ZIP(16, ZipCodec.MAX_RATIO),
    PIZ(32, PizCodec.MAX_RATIO),
    PXR24(16, Pxr24Codec.MAX_RATIO),
    B44(32, B44Codec.MAX_RATIO),
    B44A(32, B44Codec.MAX_RATIO),
    DWAA(32, DwaCodec.MAX_RATIO),
    DWAB(256, DwaCodec.MAX_RATIO);

    private static final List<Compression> BY_CODE = List.of(values());

    final int linesPerChunk;
    /** No valid chunk expands by more than this, so a header that says otherwise is refused unread. */
    final long maxRatio;

    Compression(int linesPerChunk, long maxRatio) {
        this.linesPerChunk = linesPerChunk;
        this.maxRatio = maxRatio;
    }

    static @Nullable Compression withCode(int code) {
        return code < BY_CODE.size() ? BY_CODE.get(code) : null;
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
            case NONE -> throw new DataFormatException("its size is wrong");
            case RLE -> RleCodec.decode(packed, block);
            case ZIPS, ZIP -> ZipCodec.decode(packed, block);
            case PIZ -> PizCodec.decode(packed, block);
            case PXR24 -> Pxr24Codec.decode(packed, block);
            case B44, B44A -> B44Codec.decode(packed, block);
            case DWAA, DWAB -> DwaCodec.decode(packed, block);
        };
    }
}
