/** Reads and writes OpenEXR images, directly through {@link dev.fluence.exr.Exr} or through {@code javax.imageio}. */
module dev.fluence.exr {
    requires transitive java.desktop;
    requires static org.jspecify;

    exports dev.fluence.exr;
}
