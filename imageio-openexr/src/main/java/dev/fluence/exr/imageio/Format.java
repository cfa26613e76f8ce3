package dev.fluence.exr.imageio;

/** The names under which the reader and the writer register. */
final class Format {
    static final String VENDOR = "Fluence";
    static final String VERSION = "1.0";
    static final String METADATA = "dev_fluence_exr_1.0";

    private Format() {}

    static String[] names() {
        return new String[] {"exr", "EXR", "openexr", "OpenEXR"};
    }

    static String[] suffixes() {
        return new String[] {"exr"};
    }

    static String[] mimeTypes() {
        return new String[] {"image/x-exr"};
    }
}
