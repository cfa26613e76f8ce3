/** Reads scene files into the scene model, and writes films as images. */
module dev.fluence.io {
    requires transitive dev.fluence.core;
    requires com.fasterxml.jackson.core;
    requires dev.fluence.exr;
    requires java.desktop;
    requires static org.jspecify;

    exports dev.fluence.io;
}
