package dev.fluence.gi.store;

import dev.fluence.kdtree.TreeLayout;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.zip.CRC32C;

/** Writes photon maps to a file, and maps them back into memory. docs/embedding.md lays the format out. */
public final class MapFile {
    private static final byte[] MAGIC = {(byte) 0x89, 'F', 'P', 'M', '\r', '\n', 0x1a, '\n'};
    private static final int VERSION = 1;
    private static final int VERSION_END = 12;
    private static final int DIGEST_BYTES = 32;
    private static final int HEADER_BYTES = 96;
    private static final int CHUNK_FLOATS = 1 << 16;

    /** What the header says of one table. */
    private record Entry(int recordSize, int count, float cutoff, long paths) {
        static Entry read(ByteBuffer header, int recordSize) {
            return new Entry(recordSize, header.getInt(), header.getFloat(), header.getLong());
        }

        long recordBytes() {
            return (long) count * recordSize * Float.BYTES;
        }

        long splitBytes() {
            return padded(TreeLayout.innerNodes(count));
        }

        boolean isSound() {
            return count >= 0
                    && recordBytes() <= Integer.MAX_VALUE
                    && cutoff >= 0
                    && Float.isFinite(cutoff)
                    && paths >= 0;
        }
    }

    private final Path path;
    private final FileChannel channel;
    private final CRC32C checksum = new CRC32C();
    private long position;

    private MapFile(Path path, FileChannel channel) {
        this.path = path;
        this.channel = channel;
    }

    /** Writes beside the target and renames, so that a failure loses nothing and those who have it mapped read on. */
    public static void write(Path path, Maps maps, byte[] sceneDigest) throws IOException {
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(path)) {
            throw new IOException(path + " is a folder; name a file for the photon map");
        }
        if (!Files.isDirectory(folder)) {
            throw new NoSuchFileException(path.toString(), null, "its folder does not exist; make it first");
        }
        Path partial = folder.resolve("." + UUID.randomUUID() + ".partial");
        try {
            try (FileChannel channel =
                    FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                new MapFile(path, channel).write(maps, sceneDigest);
                channel.force(false);
            }
            Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new IOException(
                    path + " could not be written; look at the free space and the permissions (" + e + ")", e);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Checks every byte, and that the file belongs to the scene with this digest. */
    public static Maps open(Path path, byte[] sceneDigest) throws IOException {
        if (!Files.exists(path)) {
            throw new NoSuchFileException(path.toString(), null, "there is no such photon map");
        }
        if (!Files.isRegularFile(path)) {
            throw new IOException(path + " is not a plain file; name a saved photon map");
        }
        try (FileChannel channel = FileChannel.open(path)) {
            return new MapFile(path, channel).read(sceneDigest);
        }
    }

    private void write(Maps maps, byte[] sceneDigest) throws IOException {
        List<Table> tables = List.of(
                maps.global().table(), maps.caustic().table(), maps.sites().table());
        long[] paths = {maps.global().paths(), maps.caustic().paths(), 0};
        ByteBuffer header = allocate(HEADER_BYTES)
                .put(MAGIC)
                .putInt(VERSION)
                .putInt(maps.maxDepth())
                .put(sceneDigest);
        for (int i = 0; i < paths.length; i++) {
            header.putInt(tables.get(i).size()).putFloat(tables.get(i).cutoff()).putLong(paths[i]);
        }
        put(header.flip());
        ByteBuffer chunk = allocate(CHUNK_FLOATS * Float.BYTES);
        for (Table table : tables) {
            FloatBuffer records = table.records();
            for (int at = 0; at < records.limit(); at += CHUNK_FLOATS) {
                int count = Math.min(CHUNK_FLOATS, records.limit() - at);
                chunk.clear().asFloatBuffer().put(0, records, at, count);
                put(chunk.limit(count * Float.BYTES));
            }
            byte[] splits = table.splitDimensions();
            put(ByteBuffer.wrap(Arrays.copyOf(splits, padded(splits.length))));
        }
        put(allocate(Integer.BYTES).putInt(0, (int) checksum.getValue()));
    }

    private void put(ByteBuffer bytes) throws IOException {
        checksum.update(bytes.duplicate());
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    private Maps read(byte[] sceneDigest) throws IOException {
        ByteBuffer header = readHeader();
        int maxDepth = header.getInt();
        byte[] digest = new byte[DIGEST_BYTES];
        header.get(digest);
        Entry global = Entry.read(header, StoredPhotons.SIZE);
        Entry caustic = Entry.read(header, StoredPhotons.SIZE);
        Entry sites = Entry.read(header, Sites.SIZE);
        checkLength(List.of(global, caustic, sites));
        Maps maps = new Maps(
                new StoredPhotons(map(global), global.paths),
                new StoredPhotons(map(caustic), caustic.paths),
                new Sites(map(sites)),
                maxDepth);
        int expected = (int) checksum.getValue();
        if (take(Integer.BYTES).getInt() != expected || maxDepth < 0) {
            throw refusal("is damaged: its checksum is wrong");
        }
        if (!Arrays.equals(digest, sceneDigest)) {
            throw refusal("was made for another scene, or before this one changed");
        }
        return maps;
    }

    private ByteBuffer readHeader() throws IOException {
        byte[] bytes = new byte[(int) Math.min(channel.size(), HEADER_BYTES)];
        ByteBuffer header = take(bytes.length).get(0, bytes);
        int compared = Math.min(bytes.length, MAGIC.length);
        if (!Arrays.equals(bytes, 0, compared, MAGIC, 0, compared)) {
            throw new IOException(path + " is not a Fluence photon map; name a file that Fluence saved");
        }
        int version = bytes.length < VERSION_END ? VERSION : header.getInt(MAGIC.length);
        if (version > VERSION) {
            throw new IOException(path + " is a photon map of version " + version + ", and this Fluence reads version "
                    + VERSION + "; use a newer Fluence, or make the map again");
        }
        if (version < VERSION) {
            throw refusal("is damaged: there is no version " + version);
        }
        if (bytes.length < HEADER_BYTES) {
            throw refusal("is truncated: it has only " + bytes.length + " bytes");
        }
        return header.position(VERSION_END);
    }

    private void checkLength(List<Entry> entries) throws IOException {
        if (!entries.stream().allMatch(Entry::isSound)) {
            throw refusal("is damaged: its header makes no sense");
        }
        long length = HEADER_BYTES + Integer.BYTES;
        for (Entry entry : entries) {
            length += entry.recordBytes() + entry.splitBytes();
        }
        if (channel.size() != length) {
            String fault = channel.size() < length ? "truncated" : "damaged";
            throw refusal("is " + fault + ": it has " + channel.size() + " bytes, and its header says " + length);
        }
    }

    private Table map(Entry entry) throws IOException {
        return Table.of(take(entry.recordBytes()), entry.recordSize, take(entry.splitBytes()), entry.cutoff);
    }

    // The mapping is left to the garbage collector to undo, so that no query can ever read memory that has gone.
    private ByteBuffer take(long bytes) throws IOException {
        ByteBuffer mapped = channel.map(FileChannel.MapMode.READ_ONLY, position, bytes);
        position += bytes;
        checksum.update(mapped.duplicate());
        return mapped.order(ByteOrder.LITTLE_ENDIAN);
    }

    private IOException refusal(String fault) {
        return new IOException(path + " " + fault + "; make the photon map again");
    }

    private static int padded(int bytes) {
        return (bytes + Integer.BYTES - 1) & -Integer.BYTES;
    }

    private static ByteBuffer allocate(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
