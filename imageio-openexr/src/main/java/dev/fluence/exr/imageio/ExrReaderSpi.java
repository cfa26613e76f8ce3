package dev.fluence.exr.imageio;

import java.io.IOException;
import java.util.Locale;
import javax.imageio.ImageReader;
import javax.imageio.spi.ImageReaderSpi;
import javax.imageio.stream.ImageInputStream;
import org.jspecify.annotations.Nullable;

/** Offers the OpenEXR reader to {@code javax.imageio}. */
public final class ExrReaderSpi extends ImageReaderSpi {
    private static final int[] MAGIC = {0x76, 0x2f, 0x31, 0x01};

    /** Called by the service loader. */
    public ExrReaderSpi() {
        vendorName = Format.VENDOR;
        version = Format.VERSION;
        names = Format.names();
        suffixes = Format.suffixes();
        MIMETypes = Format.mimeTypes();
        pluginClassName = ExrReader.class.getName();
        inputTypes = new Class<?>[] {ImageInputStream.class};
        writerSpiNames = new String[] {ExrWriterSpi.class.getName()};
        supportsStandardImageMetadataFormat = true;
        nativeImageMetadataFormatName = Format.METADATA;
        nativeImageMetadataFormatClassName = ExrMetadataFormat.class.getName();
    }

    @Override
    public boolean canDecodeInput(Object source) throws IOException {
        if (!(source instanceof ImageInputStream in)) {
            return false;
        }
        in.mark();
        try {
            for (int expected : MAGIC) {
                if (in.read() != expected) {
                    return false;
                }
            }
            return true;
        } finally {
            in.reset();
        }
    }

    @Override
    public ImageReader createReaderInstance(@Nullable Object extension) {
        return new ExrReader(this);
    }

    @Override
    public String getDescription(@Nullable Locale locale) {
        return "OpenEXR image reader";
    }
}
