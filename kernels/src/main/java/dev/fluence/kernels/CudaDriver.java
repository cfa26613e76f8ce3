package dev.fluence.kernels;

import static dev.fluence.kernels.CudaCalls.check;

import java.util.function.IntSupplier;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdevice;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUresult;
import jcuda.driver.CUstream;
import jcuda.driver.CUstream_flags;
import jcuda.driver.JCudaDriver;
import org.jspecify.annotations.Nullable;

/**
 * One CUDA context and one stream. Each call pushes the context and pops it again, so that any thread may call, and the
 * thread's own context stays as it was.
 */
final class CudaDriver implements Driver {
    final CUstream stream;
    private final CUcontext context;

    /** The device whose primary context we retain; null when the context and stream are a host program's. */
    private final @Nullable CUdevice retained;

    CudaDriver(CUcontext context, CUstream stream, @Nullable CUdevice retained) {
        this.context = context;
        this.stream = stream;
        this.retained = retained;
    }

    /** The primary context is the one that the CUDA runtime uses, so pointers can be shared with other libraries. */
    static CudaDriver inPrimaryContext(CUdevice device) {
        CUcontext context = new CUcontext();
        check("opening the CUDA device", () -> JCudaDriver.cuDevicePrimaryCtxRetain(context, device));
        CudaDriver driver = new CudaDriver(context, new CUstream(), device);
        try {
            driver.call(
                    "creating a stream",
                    () -> JCudaDriver.cuStreamCreate(driver.stream, CUstream_flags.CU_STREAM_NON_BLOCKING));
            return driver;
        } catch (DeviceException e) {
            release(device);
            throw e;
        }
    }

    void call(String what, IntSupplier call) {
        check(what, () -> inContext(call));
    }

    @Override
    public @Nullable Memory allocate(long bytes) {
        CUdeviceptr pointer = new CUdeviceptr();
        String error = CudaCalls.errorOf(() -> inContext(() -> JCudaDriver.cuMemAlloc(pointer, bytes)));
        if (error.equals(CUresult.stringFor(CUresult.CUDA_ERROR_OUT_OF_MEMORY))) {
            return null;
        }
        if (!error.isEmpty()) {
            throw new DeviceException("allocating " + bytes + " bytes failed with " + error);
        }
        return new CudaMemory(this, pointer);
    }

    @Override
    public long freeBytes(long bytesHeld) {
        long[] free = {0};
        call("reading the free memory", () -> JCudaDriver.cuMemGetInfo(free, new long[1]));
        return free[0];
    }

    @Override
    public Program load(ProgramSource source) {
        if (source.name().equals(ProgramSource.USERS)) {
            return new CudaProgram(this, source.name(), PtxCompiler.compile(source));
        }
        String ptx = source.packedPtx()
                .orElseThrow(() -> new DeviceException(source.name() + ".cu: " + CudaDiscovery.NO_PTX));
        return new CudaProgram(this, source.name(), ptx);
    }

    @Override
    public void finish() {
        call("running the queued kernels", () -> JCudaDriver.cuStreamSynchronize(stream));
    }

    @Override
    public void close() {
        if (retained != null) {
            try {
                call("destroying the stream", () -> JCudaDriver.cuStreamDestroy(stream));
            } finally {
                release(retained);
            }
        }
    }

    private static void release(CUdevice device) {
        check("releasing the context", () -> JCudaDriver.cuDevicePrimaryCtxRelease(device));
    }

    private int inContext(IntSupplier call) {
        check("entering the CUDA context", () -> JCudaDriver.cuCtxPushCurrent(context));
        try {
            return call.getAsInt();
        } finally {
            check("leaving the CUDA context", () -> JCudaDriver.cuCtxPopCurrent(new CUcontext()));
        }
    }
}
