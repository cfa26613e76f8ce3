package dev.fluence.kernels;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A device that a driver lists, how to open it, and what keeps us from using it, if anything does. */
record Candidate(DeviceInfo info, @Nullable String problem, Supplier<Driver> opener) {
    Device open() {
        if (problem != null) {
            throw new DeviceException(info + " is unavailable: " + problem);
        }
        return new Device(info, opener.get());
    }
}
