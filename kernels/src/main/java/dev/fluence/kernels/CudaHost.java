package dev.fluence.kernels;

import static dev.fluence.kernels.CudaCalls.check;

import java.lang.reflect.Constructor;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdevice;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUstream;
import jcuda.driver.JCudaDriver;

/**
 * For programs that use CUDA themselves: work in their context and stream, on their memory. What is the host's is never
 * freed here, and must outlive the {@link Device}. This is the only public class that needs JCuda to be present.
 */
@SuppressWarnings("exports") // A host that has JCuda's handles reads JCuda's module already.
public final class CudaHost {
    private CudaHost() {}

    /** Returns a device that works in the calling thread's current context, and queues on {@code stream}. */
    public static Device attach(CUstream stream) {
        CUcontext context = new CUcontext();
        CUdevice device = new CUdevice();
        check("finding the current CUDA context", () -> JCudaDriver.cuCtxGetCurrent(context));
        if (context.equals(new CUcontext())) {
            throw new DeviceException("this thread has no current CUDA context; make one current, or use Devices.open");
        }
        check("finding the context's device", () -> JCudaDriver.cuCtxGetDevice(device));
        Candidate found = Discovery.candidates(Backend.CUDA).stream()
                .filter(candidate ->
                        CudaDiscovery.handle(candidate.info().index()).equals(device))
                .findFirst()
                .orElseThrow(() -> new DeviceException("the driver does not list the current context's device"));
        return new Candidate(found.info(), found.problem(), () -> new CudaDriver(context, stream, null)).open();
    }

    /** Like {@link #attach(CUstream)}, for the raw handle that another binding has; 0 is the default stream. */
    public static Device attach(long stream) {
        try {
            Constructor<CUstream> fromHandle = CUstream.class.getDeclaredConstructor(long.class);
            fromHandle.setAccessible(true);
            return attach(fromHandle.newInstance(stream));
        } catch (ReflectiveOperationException e) {
            throw new DeviceException("this version of JCuda cannot take a raw stream handle; pass a CUstream", e);
        }
    }

    /** Returns a view of {@code bytes} of the host's memory, which starts at a multiple of four bytes. */
    public static DeviceBuffer wrap(Device device, CUdeviceptr pointer, long bytes) {
        if (!(device.driver instanceof CudaDriver driver)) {
            throw new IllegalArgumentException(device + " is not a CUDA device");
        }
        if (bytes < 0) {
            throw new IllegalArgumentException("a buffer cannot have " + bytes + " bytes");
        }
        synchronized (device.lock) {
            device.checkOpen();
            // A kernel that strays would take the host's whole context down, so refuse a wrong pointer or size now.
            for (long offset : bytes == 0 ? new long[0] : new long[] {0, bytes - 1}) {
                driver.call(
                        "finding " + bytes + " bytes of device memory at the pointer",
                        () -> JCudaDriver.cuMemGetAddressRange(
                                new CUdeviceptr(), new long[1], pointer.withByteOffset(offset)));
            }
            return device.track(new DeviceBuffer(device, new CudaMemory(driver, pointer), bytes, false));
        }
    }

    /** Like {@link #wrap(Device, CUdeviceptr, long)}, for the raw address that another binding has. */
    public static DeviceBuffer wrap(Device device, long address, long bytes) {
        return wrap(device, new CUdeviceptr().withByteOffset(address), bytes);
    }
}
