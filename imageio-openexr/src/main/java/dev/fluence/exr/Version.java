package dev.fluence.exr;

/** The first eight bytes of a file: the magic number, then the version and its flags. */
final class Version {
    static final int MAGIC = 20000630;
    static final int NUMBER = 2;
    static final int NUMBER_MASK = 0xff;
    static final int TILED = 0x200;
    static final int LONG_NAMES = 0x400;
    static final int DEEP = 0x800;
    static final int MULTI_PART = 0x1000;
    static final int KNOWN_FLAGS = TILED | LONG_NAMES | DEEP | MULTI_PART;

    private Version() {}
}
