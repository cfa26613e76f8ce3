package dev.fluence.io.image;

/** What to take from an image file. All but {@link #COLOR} give one channel. */
public enum Channel {
    /** Red, green and blue; or the one channel of a grey file. */
    COLOR,
    RED,
    GREEN,
    BLUE,
    /** The mean of linear red, green and blue. */
    AVERAGE,
    /** Alpha, or 1 everywhere in a file that has none. */
    ALPHA,
    /** {@link #ALPHA} if that is below 1 anywhere, else {@link #AVERAGE}: how pbrt-v4 and MTL read a mask. */
    ALPHA_OR_AVERAGE
}
