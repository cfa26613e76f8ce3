package dev.fluence.exr;

/**
 * The description of one channel.
 *
 * @param name the full name; a layer's channels share a prefix, as in {@code albedo.R}
 * @param type how the file stores the samples
 * @param xSampling the channel has a sample in every column whose x is a multiple of this
 * @param ySampling likewise for rows
 * @param perceptuallyLinear a hint to lossy codecs: equal steps in value look equal, as in chroma
 */
public record ExrChannel(String name, SampleType type, int xSampling, int ySampling, boolean perceptuallyLinear) {
    /** Returns the name up to its last dot, or the empty string for a channel of the main layer. */
    public String layer() {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }

    long sampleCount(ExrWindow window) {
        return (long) (window.width() / xSampling) * (window.height() / ySampling);
    }
}
