package dev.fluence.exr.codec;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/** RLE: runs and literals over predicted bytes. */
public final class RleCodec {
    /** Two bytes make a run of at most 128. */
    public static final long MAX_RATIO = 64;

    private RleCodec() {}

    /** Returns the block's plain bytes. */
    public static byte[] decode(byte[] packed, Block block) throws DataFormatException {
        return BytePredictor.undo(expand(new Bytes(packed), block.byteCount()));
    }

    /** A negative byte -n comes before n literals; any other, n, before a byte that stands for n + 1 copies. */
    static byte[] expand(Bytes in, long size) throws DataFormatException {
        Bytes.check(size <= in.remaining() * MAX_RATIO, "there are too few runs");
        byte[] out = new byte[(int) size];
        for (int at = 0; at < out.length; ) {
            int code = (byte) in.unsignedByte();
            int count = code < 0 ? -code : code + 1;
            Bytes.check(count <= out.length - at, "a run passes the last pixel");
            if (code < 0) {
                in.copyTo(out, at, count);
            } else {
                Arrays.fill(out, at, at + count, (byte) in.unsignedByte());
            }
            at += count;
        }
        Bytes.check(in.remaining() == 0, "there are too many runs");
        return out;
    }
}
