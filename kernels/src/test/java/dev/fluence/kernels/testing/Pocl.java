package dev.fluence.kernels.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceInfo;
import dev.fluence.kernels.Devices;

/** PoCL, which runs OpenCL kernels on the CPU. Where it is absent, these methods skip the test and say why. */
public final class Pocl {
    private static Device shared;

    private Pocl() {}

    /** Returns the {@code opencl:N} that names PoCL. */
    public static String id() {
        Devices.Survey survey = Devices.survey();
        return survey.usable().stream()
                .filter(info -> info.driver().startsWith("Portable Computing Language"))
                .map(DeviceInfo::id)
                .findFirst()
                .orElseGet(() -> abort("no PoCL (Debian: pocl-opencl-icd, ocl-icd-libopencl1); " + survey.problems()));
    }

    /** Opens a device for the caller to close. */
    public static Device open() {
        return Devices.open(id());
    }

    /** Returns one device for all the tests of this JVM, so that each program is compiled once. Do not close it. */
    public static synchronized Device shared() {
        if (shared == null) {
            shared = open();
        }
        return shared;
    }
}
