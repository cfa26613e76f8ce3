package dev.fluence.exr;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/**
 * Reads and writes OpenEXR images in one call. {@link ExrFile} reads the other parts of a multi-part file, or only
 * some channels. No method closes a stream that it is given.
 *
 * <p>Bad content gives an {@link ExrException}; any other IOException comes from the file system or the stream.
 */
public final class Exr {
    private Exr() {}

    /** Reads a file's first part. */
    public static ExrImage read(Path file) throws IOException {
        try (ExrFile exr = ExrFile.open(file)) {
            return exr.read(0);
        }
    }

    /** Reads the first part of the file in a stream. */
    public static ExrImage read(InputStream in) throws IOException {
        try (ImageInputStream seekable = new MemoryCacheImageInputStream(in)) {
            return ExrFile.open(seekable).read(0);
        }
    }

    /** Reads the header of a file's first part, and no pixels. */
    public static ExrHeader readHeader(Path file) throws IOException {
        try (ExrFile exr = ExrFile.open(file)) {
            return exr.headers().get(0);
        }
    }

    /** Reads the header of the first part of the file in a stream, and no pixels. */
    public static ExrHeader readHeader(InputStream in) throws IOException {
        try (ImageInputStream seekable = new MemoryCacheImageInputStream(in)) {
            return ExrFile.open(seekable).headers().get(0);
        }
    }

    /** Writes a ZIP-compressed scanline file, on all cores. A half channel rounds 65520 and more to infinity. */
    public static void write(ExrImage image, OutputStream out) throws IOException {
        ScanlineWriter.write(image, out);
    }
}
