package dev.fluence.exr;

import java.io.IOException;
import java.util.List;

/**
 * Where the chunks of one part's full-size level are. Making the table proves that the file is whole, and that each
 * chunk could hold the pixels that the header promises, before any memory is spent on them.
 */
final class ChunkTable {
    private static final String TABLE = "the offset table";

    private final Input input;
    private final boolean multiPart;
    private final long[] starts;
    private final int[] sizes;

    ChunkTable(Input input, List<Part> parts, int partIndex, long tablesStart) throws IOException {
        this.input = input;
        this.multiPart = isMultiPart(input);
        long tableStart = checkAllTables(parts, partIndex, tablesStart);
        Part part = parts.get(partIndex);
        starts = new long[part.columns() * part.rows()];
        sizes = new int[starts.length];
        input.seek(tableStart);
        for (int chunk = 0; chunk < starts.length; chunk++) {
            starts[chunk] = input.readLong(TABLE);
        }
        for (int chunk = 0; chunk < starts.length; chunk++) {
            locate(part, partIndex, chunk);
        }
    }

    int count() {
        return starts.length;
    }

    /** Returns a chunk's compressed pixels. Threads take turns at the file, and decode side by side. */
    synchronized byte[] read(int chunk) throws IOException {
        input.seek(starts[chunk]);
        return input.readBytes(sizes[chunk], "a chunk");
    }

    private static boolean isMultiPart(Input input) throws IOException {
        input.seek(4);
        return (input.readInt("the header") & Version.MULTI_PART) != 0;
    }

    /** Checks that the last chunk of any part or level is all there, and returns where one part's table starts. */
    private long checkAllTables(List<Part> parts, int partIndex, long tablesStart) throws IOException {
        input.seek(tablesStart);
        long tableStart = 0;
        long lastOffset = 0;
        Part lastPart = parts.get(0);
        for (int i = 0; i < parts.size(); i++) {
            Part part = parts.get(i);
            tableStart = i == partIndex ? input.position() : tableStart;
            input.require(Math.min(part.chunkCount(), Long.MAX_VALUE / 16) * 8, TABLE);
            for (long chunk = 0; chunk < part.chunkCount(); chunk++) {
                long offset = input.readLong(TABLE);
                if (offset < input.position()) {
                    throw input.damaged("chunk " + chunk + " was never written, or has a wrong offset");
                }
                if (offset > lastOffset) {
                    lastOffset = offset;
                    lastPart = part;
                }
            }
        }
        checkLastChunk(lastPart, lastOffset);
        return tableStart;
    }

    private void checkLastChunk(Part part, long offset) throws IOException {
        String what = "the last chunk";
        input.seek(offset + (multiPart ? 4 : 0) + (part.tiling() == null ? 4 : 16));
        // A deep chunk has three sizes: its table of sample counts, its samples, and its samples once decoded.
        input.require(part.deep() ? input.readLong(what) + input.readLong(what) + 8 : input.readInt(what), what);
    }

    private void locate(Part part, int partIndex, int chunk) throws IOException {
        String what = "chunk " + chunk;
        input.seek(starts[chunk]);
        boolean expected = !multiPart || input.readInt(what) == partIndex;
        if (part.tiling() == null) {
            expected &= input.readInt(what) == part.area(chunk).y();
        } else {
            expected &= input.readInt(what) == chunk % part.columns();
            expected &= input.readInt(what) == chunk / part.columns();
            expected &= input.readLong(what) == 0; // The level, in x and in y.
        }
        if (!expected) {
            throw input.damaged(what + " is not at byte " + starts[chunk] + ", where the offset table puts it");
        }
        sizes[chunk] = input.readInt(what);
        starts[chunk] = input.position();
        input.require(sizes[chunk], what);
        long promised = part.block(chunk).byteCount();
        if (promised > sizes[chunk] * part.compression().maxRatio) {
            throw input.damaged("the header promises " + promised + " bytes of pixels in " + what + ", which its "
                    + sizes[chunk] + " bytes cannot hold");
        }
        if (promised > Part.MAX_ARRAY) {
            throw input.refuse(what + " passes the limit of 2 GB; save the image in smaller tiles");
        }
    }
}
