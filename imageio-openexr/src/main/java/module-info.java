/** Reads and writes OpenEXR images, directly through {@link dev.fluence.exr.Exr} or through {@code javax.imageio}. */
module dev.fluence.exr {
    requires transitive java.desktop;
    requires static org.jspecify;

    exports dev.fluence.exr;
    exports dev.fluence.exr.imageio to
            java.desktop;

    provides javax.imageio.spi.ImageReaderSpi with
            dev.fluence.exr.imageio.ExrReaderSpi;
    provides javax.imageio.spi.ImageWriterSpi with
            dev.fluence.exr.imageio.ExrWriterSpi;
}
