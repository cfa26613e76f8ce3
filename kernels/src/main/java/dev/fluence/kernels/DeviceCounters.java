package dev.fluence.kernels;

/**
 * The work asked of a device since it was opened.
 *
 * @param bytesCopied bytes filled or copied on the device by {@link DeviceBuffer}; kernels' own traffic is not seen
 * @param bytesHeld the size of the buffers that are allocated now
 * @param peakBytesHeld the most that {@code bytesHeld} has been
 */
public record DeviceCounters(
        long launches,
        long bytesUploaded,
        long bytesDownloaded,
        long bytesCopied,
        long bytesHeld,
        long peakBytesHeld) {}
