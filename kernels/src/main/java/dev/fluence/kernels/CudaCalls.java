package dev.fluence.kernels;

import java.util.function.IntSupplier;
import jcuda.CudaException;
import jcuda.driver.CUresult;

/** Checks JCuda calls. Whether they throw is a global switch that belongs to the host program, so both ways work. */
final class CudaCalls {
    private CudaCalls() {}

    static void check(String what, IntSupplier call) {
        String error = errorOf(call);
        if (!error.isEmpty()) {
            throw new DeviceException(what + " failed with " + error);
        }
    }

    /** Returns the name of the call's error, or an empty string. */
    static String errorOf(IntSupplier call) {
        try {
            int status = call.getAsInt();
            return status == CUresult.CUDA_SUCCESS ? "" : CUresult.stringFor(status);
        } catch (CudaException e) {
            return String.valueOf(e.getMessage());
        }
    }
}
