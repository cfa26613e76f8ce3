package dev.fluence.kernels;

import org.jspecify.annotations.Nullable;

/** Runs every step of a release, and only then reports those that failed. */
final class Cleanup {
    private @Nullable DeviceException failure;

    void run(Runnable step) {
        try {
            step.run();
        } catch (DeviceException e) {
            if (failure == null) {
                failure = e;
            } else {
                failure.addSuppressed(e);
            }
        }
    }

    void throwIfFailed() {
        if (failure != null) {
            throw failure;
        }
    }
}
