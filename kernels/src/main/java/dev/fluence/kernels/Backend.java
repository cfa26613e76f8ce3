package dev.fluence.kernels;

import java.util.Locale;

/** An API through which devices are driven, and the dialect in which it wants kernels. */
public enum Backend {
    /** NVIDIA's driver API, through JCuda. */
    CUDA,
    /** OpenCL 1.2, through JOCL. */
    OPENCL;

    /** Returns the name used in device ids: {@code cuda} or {@code opencl}. */
    String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
