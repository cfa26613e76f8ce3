package dev.fluence.exr.codec;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * DWAA and DWAB. Colour is coded much as in JPEG, alpha by run lengths, and all else by zlib. A chunk holds eleven
 * sizes, the channel rules, and four sections: the zlib channels, the AC and DC coefficients, and the runs.
 */
public final class DwaCodec {
    /** That of zlib, on one 2-byte coefficient for 64 floats. */
    public static final long MAX_RATIO = ZipCodec.MAX_RATIO * 128;

    private static final int LATEST_VERSION = 2;
    private static final int AC_HUFFMAN = 0;
    private static final int AC_ZLIB = 1;

    /** The start of a chunk. Each of the {@code packed} fields is the length of a section. */
    private record Sizes(
            int version,
            int zlibBytes,
            int packedZlib,
            int packedAc,
            int packedDc,
            int packedRuns,
            int runBytes,
            int expandedRunBytes,
            int acCount,
            int dcCount,
            int acMethod) {
        static Sizes read(Bytes in) throws DataFormatException {
            return new Sizes(
                    in.count(),
                    in.count(),
                    in.count(),
                    in.count(),
                    in.count(),
                    in.count(),
                    in.count(),
                    in.count(),
                    in.count(),
                    in.count(),
                    in.count());
        }
    }

    private final Block block;
    private final int[][] rows;
    private final Sizes sizes;
    private final DwaRules rules;

    private DwaCodec(Bytes in, Block block) throws DataFormatException {
        this.block = block;
        this.rows = block.rowOffsets();
        this.sizes = Sizes.read(in);
        Bytes.check(sizes.version() <= LATEST_VERSION, "DWA version " + sizes.version() + " is unknown");
        this.rules = sizes.version() == LATEST_VERSION ? DwaRules.read(in) : DwaRules.legacy();
    }

    /** Returns the block's plain bytes. */
    public static byte[] decode(byte[] packed, Block block) throws DataFormatException {
        Bytes in = new Bytes(packed);
        return new DwaCodec(in, block).decodeSections(in);
    }

    private byte[] decodeSections(Bytes in) throws DataFormatException {
        int[] zlibChannels = rules.channelsWith(DwaRules.Scheme.ZLIB, block.channels());
        int[] runChannels = rules.channelsWith(DwaRules.Scheme.RLE, block.channels());
        long cells = Arrays.stream(rules.channelsWith(DwaRules.Scheme.DCT, block.channels()))
                .mapToLong(index -> DwaLossy.cellCount(block.channels().get(index)))
                .sum();
        Bytes.check(
                sizes.zlibBytes() == byteCount(zlibChannels)
                        && sizes.expandedRunBytes() == byteCount(runChannels)
                        && sizes.runBytes() <= 2L * sizes.expandedRunBytes()
                        && sizes.dcCount() == cells
                        && sizes.acCount() <= cells * (InverseDct.SIZE - 1),
                "its sizes do not match the header");

        Bytes plain = new Bytes(inflate(in.take(sizes.packedZlib()), sizes.zlibBytes()));
        short[] ac = readAc(in.take(sizes.packedAc()));
        short[] dc = shorts(BytePredictor.undo(inflate(in.take(sizes.packedDc()), 2L * sizes.dcCount())));
        Bytes runs = new Bytes(inflate(in.take(sizes.packedRuns()), sizes.runBytes()));
        byte[] bytePlanes = RleCodec.expand(runs, sizes.expandedRunBytes());

        byte[] raw = block.allocate();
        for (int index : zlibChannels) {
            block.channels().get(index).copyRows(plain, raw, rows[index]);
        }
        interleave(bytePlanes, runChannels, raw);
        DwaLossy lossy = new DwaLossy(block, rows, ac, dc, raw);
        for (int[] group : rules.dctGroups(block.channels())) {
            lossy.decode(group);
        }
        return raw;
    }

    private short[] readAc(Bytes in) throws DataFormatException {
        Bytes.check(sizes.acMethod() == AC_HUFFMAN || sizes.acMethod() == AC_ZLIB, "the AC coding is unknown");
        return sizes.acMethod() == AC_HUFFMAN && sizes.acCount() > 0
                ? Huffman.decode(in, sizes.acCount())
                : shorts(inflate(in, 2L * sizes.acCount()));
    }

    /** A run-length channel holds the first byte of all its samples, then the second, and so on. */
    private void interleave(byte[] bytePlanes, int[] channels, byte[] raw) {
        int next = 0;
        for (int index : channels) {
            Block.Channel channel = block.channels().get(index);
            int sampleBytes = channel.sampleBytes();
            for (int plane = 0; plane < sampleBytes; plane++) {
                for (int row : rows[index]) {
                    for (int x = 0; x < channel.width(); x++) {
                        raw[row + x * sampleBytes + plane] = bytePlanes[next++];
                    }
                }
            }
        }
    }

    private long byteCount(int[] channels) {
        return Arrays.stream(channels)
                .mapToLong(index -> block.channels().get(index).byteCount())
                .sum();
    }

    /** An empty section has no zlib stream at all. */
    private static byte[] inflate(Bytes section, long size) throws DataFormatException {
        return size == 0 ? new byte[0] : ZipCodec.inflate(section, size);
    }

    private static short[] shorts(byte[] bytes) {
        short[] values = new short[bytes.length / 2];
        new Bytes(bytes).rest().asShortBuffer().get(values);
        return values;
    }
}
