package dev.fluence.exr;

/** How a channel's samples are stored. The constants are in the order of their codes in the file. */
public enum SampleType {
    /** A 32-bit unsigned integer, for identifiers and counts. */
    UINT,
    /** A 16-bit float: 11 significant bits, up to 65504. */
    HALF,
    /** A 32-bit float. */
    FLOAT;
}
