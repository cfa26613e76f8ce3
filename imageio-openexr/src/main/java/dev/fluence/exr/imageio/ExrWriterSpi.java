package dev.fluence.exr.imageio;

import java.util.Locale;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.spi.ImageWriterSpi;
import javax.imageio.stream.ImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Offers the OpenEXR writer to {@code javax.imageio}. */
public final class ExrWriterSpi extends ImageWriterSpi {
    /** Called by the service loader. */
    public ExrWriterSpi() {
        vendorName = Format.VENDOR;
        version = Format.VERSION;
        names = Format.names();
        suffixes = Format.suffixes();
        MIMETypes = Format.mimeTypes();
        pluginClassName = ExrWriter.class.getName();
        outputTypes = new Class<?>[] {ImageOutputStream.class};
        readerSpiNames = new String[] {ExrReaderSpi.class.getName()};
        supportsStandardImageMetadataFormat = true;
        nativeImageMetadataFormatName = Format.METADATA;
        nativeImageMetadataFormatClassName = ExrMetadataFormat.class.getName();
    }

    /** Every colour model can give its pixels as RGB. */
    @Override
    public boolean canEncodeImage(ImageTypeSpecifier type) {
        return true;
    }

    @Override
    public ImageWriter createWriterInstance(@Nullable Object extension) {
        return new ExrWriter(this);
    }

    @Override
    public String getDescription(@Nullable Locale locale) {
        return "OpenEXR image writer";
    }
}
