package dev.fluence.exr;

/** The CIE xy coordinates of a colour space's primaries and white point. */
public record Chromaticities(
        float redX, float redY, float greenX, float greenY, float blueX, float blueY, float whiteX, float whiteY) {
    /** Rec. ITU-R BT.709 with D65 white: what a file means when it does not say. */
    public static final Chromaticities REC_709 =
            new Chromaticities(0.64f, 0.33f, 0.30f, 0.60f, 0.15f, 0.06f, 0.3127f, 0.3290f);
}
