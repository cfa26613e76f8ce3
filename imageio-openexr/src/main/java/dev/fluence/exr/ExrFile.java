package dev.fluence.exr;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import javax.imageio.stream.ImageInputStream;

/** An open OpenEXR file: the headers of its parts, and their pixels on request. For one thread at a time. */
public final class ExrFile implements Closeable {
    private final Input input;
    private final Closeable owned;
    private final List<Part> parts;
    private final long tablesStart;

    private ExrFile(Input input, Closeable owned) throws IOException {
        this.input = input;
        this.owned = owned;
        this.parts = HeaderReader.readParts(input);
        this.tablesStart = input.position();
    }

    /** Opens a file and reads its headers. */
    public static ExrFile open(Path file) throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(file);
        try {
            return new ExrFile(new Input(Source.of(channel), file.toString()), channel);
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw e;
        }
    }

    /** Reads the headers of the file that starts at the stream's position. The stream stays the caller's to close. */
    public static ExrFile open(ImageInputStream in) throws IOException {
        return new ExrFile(new Input(Source.of(in), "OpenEXR stream"), () -> {});
    }

    /** Returns one header for each part. The attribute {@code name} tells the parts of a multi-part file apart. */
    public List<ExrHeader> headers() {
        return parts.stream().map(Part::header).toList();
    }

    /** Reads all channels of a part; of a mip map or rip map, the full-size level. */
    public ExrImage read(int part) throws IOException {
        return read(part, channel -> true);
    }

    /** Reads a part, keeping only the channels that are wanted, of which there must be one. The others take no memory. */
    public ExrImage read(int part, Predicate<ExrChannel> wanted) throws IOException {
        parts.get(part).checkReadable(input);
        try {
            ChunkTable chunks = new ChunkTable(input, parts, part, tablesStart);
            return new PartReader(input, parts.get(part), chunks).read(wanted);
        } catch (OutOfMemoryError e) {
            throw outOfMemory(e);
        }
    }

    /** Reads a part as {@link ExrImage#toRgb} gives it, without holding the channels of other layers. */
    public RgbImage readRgb(int part) throws IOException {
        ColorChannels color = ColorChannels.of(parts.get(part).header());
        ExrImage image = read(part, color::uses);
        if ((long) image.width() * image.height() * color.count() > Part.MAX_ARRAY) {
            throw input.refuse("the image is too large for one array of RGB; read its channels as planes");
        }
        try {
            return color.toRgb(image);
        } catch (OutOfMemoryError e) {
            throw outOfMemory(e);
        }
    }

    /** What fails is one of our large arrays, all of which are garbage by now, so the caller can carry on. */
    private ExrException outOfMemory(OutOfMemoryError cause) {
        ExrException refusal = input.refuse("the image does not fit in the free part of a heap of "
                + (Runtime.getRuntime().maxMemory() >> 20) + " MB; give Java more with -Xmx");
        refusal.initCause(cause);
        return refusal;
    }

    @Override
    public void close() throws IOException {
        owned.close();
    }
}
