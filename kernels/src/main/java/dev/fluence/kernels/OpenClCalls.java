package dev.fluence.kernels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jocl.CL;
import org.jocl.CLException;
import org.jocl.Pointer;

/** Checks JOCL calls. Whether they throw is a global switch that belongs to the host program, so both ways work. */
final class OpenClCalls {
    private OpenClCalls() {}

    /** One of the {@code clGet...Info} calls, with its object and parameter filled in. */
    interface Query {
        int get(long size, Pointer value, long[] sizeNeeded);
    }

    static int statusOf(IntSupplier call) {
        try {
            return call.getAsInt();
        } catch (CLException e) {
            return e.getStatus();
        }
    }

    static void check(String what, IntSupplier call) {
        int status = statusOf(call);
        if (status != CL.CL_SUCCESS) {
            throw failure(what, status);
        }
    }

    /** Runs a call that returns an object and leaves its status in an array. */
    static <T> T create(String what, Function<int[], T> call) {
        int[] status = {CL.CL_SUCCESS};
        try {
            T created = call.apply(status);
            check(what, () -> status[0]);
            return created;
        } catch (CLException e) {
            throw failure(what, e.getStatus());
        }
    }

    static String text(Query query) {
        long[] size = {0};
        check("an OpenCL query", () -> query.get(0, new Pointer(), size));
        byte[] text = new byte[(int) size[0] + 1];
        check("an OpenCL query", () -> query.get(text.length, Pointer.to(text), size));
        return new String(text, UTF_8).trim();
    }

    /** Reads an unsigned number of up to eight bytes. JOCL runs on little-endian hosts only. */
    static long number(Query query) {
        long[] value = {0};
        check("an OpenCL query", () -> query.get(Long.BYTES, Pointer.to(value), new long[1]));
        return value[0];
    }

    private static DeviceException failure(String what, int status) {
        return new DeviceException(what + " failed with " + CL.stringFor_errorCode(status));
    }
}
