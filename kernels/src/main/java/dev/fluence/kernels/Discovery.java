package dev.fluence.kernels;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Asks a back end for its devices, whether or not its jar, its native library and its driver are there. */
final class Discovery {
    /** The files through which Linux drivers reach a GPU: NVIDIA, Tegra, DRM, AMD, WSL, Mali, Adreno, Vivante. */
    private static final List<String> GPU_NODES =
            List.of("nvidiactl", "nvmap", "dri", "kfd", "dxg", "mali0", "kgsl-3d0", "galcore");

    private Discovery() {}

    /** Returns at least one device, or throws a {@link DeviceException} that says why there is none. */
    static List<Candidate> candidates(Backend backend) {
        boolean cuda = backend == Backend.CUDA;
        try {
            // The bindings may be on the class path while we are on the module path.
            Class<?> binding =
                    Class.forName(cuda ? "jcuda.Pointer" : "org.jocl.Pointer", false, Discovery.class.getClassLoader());
            Discovery.class.getModule().addReads(binding.getModule());
        } catch (ClassNotFoundException e) {
            throw new DeviceException("the " + (cuda ? "JCuda" : "JOCL") + " jar is not on the class path", e);
        }
        try {
            return cuda ? CudaDiscovery.candidates() : OpenClDiscovery.candidates();
        } catch (LinkageError e) {
            throw new DeviceException(
                    cuda
                            ? "no NVIDIA driver could be loaded (JCuda needs one, and x86-64 Linux or Windows)"
                            : "no OpenCL library could be loaded; install your GPU's OpenCL driver",
                    e);
        }
    }

    /** Returns false if there is surely no GPU. This spares {@code auto} the cost of loading the drivers. */
    static boolean mayHaveGpu() {
        if (!System.getProperty("os.name", "").equals("Linux")) {
            return true;
        }
        // NVIDIA's nodes can be made on first use, and a CUDA library on the library path may need none.
        Stream<Path> nvidia = Stream.concat(
                Stream.of(Path.of("/proc/driver/nvidia")),
                Stream.of(System.getenv().getOrDefault("LD_LIBRARY_PATH", "").split(File.pathSeparator))
                        .map(folder -> Path.of(folder, "libcuda.so.1")));
        return Stream.concat(GPU_NODES.stream().map(node -> Path.of("/dev", node)), nvidia)
                .anyMatch(Files::exists);
    }
}
