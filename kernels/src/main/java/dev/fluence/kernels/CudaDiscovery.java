package dev.fluence.kernels;

import static dev.fluence.kernels.CudaCalls.check;
import static java.nio.charset.StandardCharsets.UTF_8;
import static jcuda.driver.CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR;
import static jcuda.driver.CUdevice_attribute.CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jcuda.driver.CUdevice;
import jcuda.driver.JCudaDriver;
import org.jspecify.annotations.Nullable;

/** Lists the CUDA devices, and tells which of them can run the packed PTX. */
final class CudaDiscovery {
    static final String NO_PTX = "this build has no up-to-date PTX; rebuild with nvcc on the PATH, or use opencl";

    private static final Pattern TOOLKIT = Pattern.compile("release (\\d+)\\.(\\d+)");
    private static final Pattern TARGET = Pattern.compile("\\.target sm_(\\d+)");

    private CudaDiscovery() {}

    static List<Candidate> candidates() {
        int[] count = {0};
        check("starting the NVIDIA driver", () -> JCudaDriver.cuInit(0));
        check("counting devices", () -> JCudaDriver.cuDeviceGetCount(count));
        if (count[0] == 0) {
            throw new DeviceException("the NVIDIA driver lists no device");
        }
        return IntStream.range(0, count[0]).mapToObj(CudaDiscovery::describe).toList();
    }

    static CUdevice handle(int index) {
        CUdevice device = new CUdevice();
        check("finding cuda:" + index, () -> JCudaDriver.cuDeviceGet(device, index));
        return device;
    }

    private static Candidate describe(int index) {
        CUdevice device = handle(index);
        byte[] name = new byte[256];
        long[] memory = {0};
        int[] version = {0};
        check("reading the device's name", () -> JCudaDriver.cuDeviceGetName(name, name.length, device));
        check("reading the memory size", () -> JCudaDriver.cuDeviceTotalMem(memory, device));
        check("reading the driver's version", () -> JCudaDriver.cuDriverGetVersion(version));
        int capability = 10 * attribute(device, CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MAJOR)
                + attribute(device, CU_DEVICE_ATTRIBUTE_COMPUTE_CAPABILITY_MINOR);
        DeviceInfo info = new DeviceInfo(
                Backend.CUDA,
                index,
                new String(name, UTF_8).split("\0", 2)[0],
                cudaVersion(version[0]) + ", sm_" + capability,
                true,
                memory[0],
                memory[0]);
        Optional<String> ptx = ProgramSource.packed("probe", Backend.CUDA).packedPtx();
        String problem = ptx.isEmpty() ? NO_PTX : problem(ptx.get(), version[0], capability);
        return new Candidate(info, problem, () -> CudaDriver.inPrimaryContext(device));
    }

    /** A driver compiles PTX from toolkits up to its own version, for the PTX's target and later GPUs. */
    private static @Nullable String problem(String ptx, int driverVersion, int capability) {
        Matcher target = TARGET.matcher(ptx);
        if (target.find() && Integer.parseInt(target.group(1)) > capability) {
            return "the kernels need sm_" + target.group(1) + ", and it is sm_" + capability + "; use opencl";
        }
        Matcher toolkit = TOOLKIT.matcher(ptx);
        if (toolkit.find()) {
            int needed = 1000 * Integer.parseInt(toolkit.group(1)) + 10 * Integer.parseInt(toolkit.group(2));
            if (needed > driverVersion) {
                return "the kernels need a driver for " + cudaVersion(needed) + ", and it has "
                        + cudaVersion(driverVersion) + "; update the driver, or use opencl";
            }
        }
        return null;
    }

    private static String cudaVersion(int version) {
        return "CUDA " + version / 1000 + "." + version % 1000 / 10;
    }

    private static int attribute(CUdevice device, int attribute) {
        int[] value = {0};
        check("reading a device attribute", () -> JCudaDriver.cuDeviceGetAttribute(value, attribute, device));
        return value[0];
    }
}
