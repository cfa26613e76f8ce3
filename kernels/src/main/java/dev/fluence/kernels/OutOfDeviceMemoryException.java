package dev.fluence.kernels;

import java.util.Locale;

/** A device has too little memory left. It stays usable, and its buffers keep their contents. */
public final class OutOfDeviceMemoryException extends DeviceException {
    private static final long serialVersionUID = 1L;

    private final long neededBytes;
    private final long availableBytes;

    /** Says that {@code purpose}, such as "a buffer", needed more memory than {@code device} could give. */
    public OutOfDeviceMemoryException(Device device, String purpose, long neededBytes) {
        this(device.info(), purpose, neededBytes, device.availableBytes());
    }

    private OutOfDeviceMemoryException(DeviceInfo info, String purpose, long neededBytes, long availableBytes) {
        super(String.format(
                Locale.ROOT,
                "%s is out of memory: %s needs %,d bytes; %,d are free, and one buffer can hold at most %,d",
                info,
                purpose,
                neededBytes,
                availableBytes,
                Math.min(availableBytes, info.maxBufferBytes())));
        this.neededBytes = neededBytes;
        this.availableBytes = availableBytes;
    }

    /** Returns how much memory was asked for. */
    public long neededBytes() {
        return neededBytes;
    }

    /** Returns {@link Device#availableBytes()} at the time of the failure. */
    public long availableBytes() {
        return availableBytes;
    }
}
