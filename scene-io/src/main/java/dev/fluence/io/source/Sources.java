package dev.fluence.io.source;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.zip.GZIPInputStream;

/** Opens the files of one scene, and remembers which they were. Thread-safe. */
public final class Sources {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Set<Path> read = new ConcurrentSkipListSet<>();

    /** Opens a file as a stream that supports {@code mark}. Gzip is told by its magic number and undone. */
    public InputStream open(Path file) {
        record(file);
        try {
            InputStream in = new BufferedInputStream(Files.newInputStream(file));
            try {
                return startsWithGzip(in) ? new BufferedInputStream(new GZIPInputStream(in, BUFFER_BYTES)) : in;
            } catch (IOException e) {
                in.close();
                throw e;
            }
        } catch (IOException e) {
            throw BadInput.unreadable(Place.of(file), e);
        }
    }

    /** Opens a text file in any of the encodings that {@link Text} knows, gzipped or not. */
    public TextScanner openText(Path file) {
        return new TextScanner(open(file), file);
    }

    /** Counts a file among those read, and refuses folders, pipes and devices, which might never end. */
    public void record(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            String kind = Files.isDirectory(file) ? "a folder" : "a pipe or a device";
            throw Place.of(file).error("this is " + kind + ", not a file", "name an ordinary file");
        }
        read.add(file.toAbsolutePath().normalize());
    }

    /** Returns the absolute paths of all files opened so far, sorted. */
    public List<Path> filesRead() {
        return List.copyOf(read);
    }

    /** Returns the number of bytes that {@link #open} will give, or -1 if the file is compressed. */
    public static long knownLength(Path file) throws IOException {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 2)) {
            return startsWithGzip(in) ? -1 : Files.size(file);
        }
    }

    private static boolean startsWithGzip(InputStream in) throws IOException {
        in.mark(2);
        boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
        in.reset();
        return gzip;
    }
}
