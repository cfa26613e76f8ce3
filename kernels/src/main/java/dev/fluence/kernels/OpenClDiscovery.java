package dev.fluence.kernels;

import static dev.fluence.kernels.OpenClCalls.check;
import static dev.fluence.kernels.OpenClCalls.statusOf;

import java.util.ArrayList;
import java.util.List;
import org.jocl.CL;
import org.jocl.cl_device_id;
import org.jocl.cl_platform_id;
import org.jspecify.annotations.Nullable;

/** Lists the devices of every OpenCL platform. */
final class OpenClDiscovery {
    private OpenClDiscovery() {}

    /** Synchronised because some drivers cannot start from two threads at once. */
    static synchronized List<Candidate> candidates() {
        List<Candidate> candidates = new ArrayList<>();
        for (cl_platform_id platform : platforms()) {
            for (cl_device_id device : devices(platform)) {
                candidates.add(describe(platform, device, candidates.size()));
            }
        }
        if (candidates.isEmpty()) {
            throw new DeviceException("no OpenCL driver lists a device; install your GPU's OpenCL driver");
        }
        return candidates;
    }

    private static cl_platform_id[] platforms() {
        int[] count = {0};
        if (statusOf(() -> CL.clGetPlatformIDs(0, null, count)) != CL.CL_SUCCESS || count[0] == 0) {
            return new cl_platform_id[0];
        }
        cl_platform_id[] platforms = new cl_platform_id[count[0]];
        check("listing platforms", () -> CL.clGetPlatformIDs(platforms.length, platforms, null));
        return platforms;
    }

    private static cl_device_id[] devices(cl_platform_id platform) {
        int[] count = {0};
        if (statusOf(() -> CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, 0, null, count)) != CL.CL_SUCCESS
                || count[0] == 0) {
            return new cl_device_id[0];
        }
        cl_device_id[] devices = new cl_device_id[count[0]];
        check("listing devices", () -> CL.clGetDeviceIDs(platform, CL.CL_DEVICE_TYPE_ALL, count[0], devices, null));
        return devices;
    }

    private static Candidate describe(cl_platform_id platform, cl_device_id device, int index) {
        String platformName = OpenClCalls.text(
                (size, value, needed) -> CL.clGetPlatformInfo(platform, CL.CL_PLATFORM_NAME, size, value, needed));
        long type = number(device, CL.CL_DEVICE_TYPE);
        DeviceInfo info = new DeviceInfo(
                Backend.OPENCL,
                index,
                text(device, CL.CL_DEVICE_NAME),
                platformName + " " + text(device, CL.CL_DRIVER_VERSION),
                // Simulators claim every type at once.
                (type & CL.CL_DEVICE_TYPE_GPU) != 0 && (type & CL.CL_DEVICE_TYPE_CPU) == 0,
                number(device, CL.CL_DEVICE_GLOBAL_MEM_SIZE),
                number(device, CL.CL_DEVICE_MAX_MEM_ALLOC_SIZE));
        return new Candidate(info, problem(device), () -> new OpenClDriver(platform, device, info));
    }

    private static @Nullable String problem(cl_device_id device) {
        String version = text(device, CL.CL_DEVICE_VERSION);
        if (version.matches("OpenCL 1\\.[01]\\b.*")) {
            return "the kernels need OpenCL 1.2, and it has " + version;
        }
        if (number(device, CL.CL_DEVICE_AVAILABLE) == 0) {
            return "its driver marks it as not available";
        }
        if (number(device, CL.CL_DEVICE_COMPILER_AVAILABLE) == 0) {
            return "its driver has no compiler";
        }
        return number(device, CL.CL_DEVICE_ENDIAN_LITTLE) == 0 ? "it is big-endian" : null;
    }

    private static String text(cl_device_id device, int parameter) {
        return OpenClCalls.text(query(device, parameter));
    }

    static long number(cl_device_id device, int parameter) {
        return OpenClCalls.number(query(device, parameter));
    }

    private static OpenClCalls.Query query(cl_device_id device, int parameter) {
        return (size, value, needed) -> CL.clGetDeviceInfo(device, parameter, size, value, needed);
    }
}
