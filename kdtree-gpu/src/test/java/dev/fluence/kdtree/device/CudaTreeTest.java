package dev.fluence.kdtree.device;

import static dev.fluence.kdtree.CoordinateType.FLOAT;
import static dev.fluence.kdtree.CoordinateType.INT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Split;
import dev.fluence.kdtree.device.Cloud.Kind;
import dev.fluence.kernels.CudaHost;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.Devices;
import dev.fluence.kernels.OutOfDeviceMemoryException;
import dev.fluence.kernels.testing.FakeCuda;
import dev.fluence.kernels.testing.NeedsNvcc;
import dev.fluence.kernels.testing.Ptxas;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdevice;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUstream;
import jcuda.driver.JCudaDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The CUDA dialect of the tree's kernels: through JCuda on the test driver, which fails on a leak, and in ptxas. */
@NeedsNvcc
class CudaTreeTest {
    private static final List<String> PROGRAMS =
            List.of("tree_build", "tree_query_float3", "tree_query_float", "tree_query_int");

    @Test
    void buildsAndQueries() {
        FakeCuda.run(PROGRAMS, OwnContext.class);
    }

    @Test
    void livesInAHostsContextAndStreamOnAnyThread() {
        FakeCuda.run(PROGRAMS, Map.of("FAKE_CUDA_MEMORY", "200000"), Host.class);
    }

    @ParameterizedTest
    @FieldSource("PROGRAMS")
    void nothingSpills(String program) {
        for (String architecture : Ptxas.ARCHITECTURES) {
            assertThat(Ptxas.report(program, architecture))
                    .as(architecture)
                    .isNotEmpty()
                    .allMatch(usage -> usage.spillBytes() == 0 && usage.stackBytes() == 0)
                    .allMatch(usage -> usage.sharedBytes() <= 32 * 1024);
        }
    }

    static final class OwnContext {
        public static void main(String[] arguments) {
            try (Device device = Devices.open("cuda");
                    DeviceTreeBuilder builder = new DeviceTreeBuilder(device)) {
                DeviceWalkthroughTest.walkThrough(BuildKernels.suiting(device));
                for (Cloud cloud : Checks.oneCloudForEachQueryProgram(300)) {
                    Checks.buildAndQuery(device, builder, cloud);
                }
                for (BuildMethod method : List.of(BuildMethod.FAST, BuildMethod.FRUGAL)) {
                    builder.method(method);
                    Checks.sameTreeAsCpu(device, builder, new Cloud(Kind.PLANE, FLOAT, 3, 6, 9000), Split.WIDEST, true);
                    Checks.sameTreeAsCpu(device, builder, new Cloud(Kind.TIES, INT, 1, 1, 2049), Split.WIDEST, true);
                    Checks.sameTreeAsCpu(
                            device, builder, new Cloud(Kind.EXTREME, INT, 16, 0, 600), Split.ROUND_ROBIN, false);
                }
            }
        }
    }

    /** A program with its own context, stream and points, on a device with room for the frugal builder only. */
    static final class Host {
        private static final Cloud CLOUD = new Cloud(Kind.UNIFORM, FLOAT, 3, 1, 5000);
        private static final long BYTES = 16L * CLOUD.count();

        public static void main(String[] arguments) {
            CUdevice gpu = new CUdevice();
            CUcontext context = new CUcontext();
            CUstream stream = new CUstream();
            CUdeviceptr pointer = new CUdeviceptr();
            JCudaDriver.setExceptionsEnabled(true);
            JCudaDriver.cuInit(0);
            JCudaDriver.cuDeviceGet(gpu, 0);
            JCudaDriver.cuCtxCreate(context, 0, gpu);
            JCudaDriver.cuStreamCreate(stream, 0);
            JCudaDriver.cuMemAlloc(pointer, BYTES);
            try (Device device = CudaHost.attach(stream)) {
                DeviceBuffer buffer = CudaHost.wrap(device, pointer, BYTES);
                buffer.write(0, (float[]) CLOUD.points().storage());
                CompletableFuture.runAsync(() -> buildAndQuery(DevicePoints.of(buffer, FLOAT, 3, 4)))
                        .join();
                assertThat(device.counters().bytesHeld()).isZero();
            }
            CUcontext current = new CUcontext();
            JCudaDriver.cuCtxGetCurrent(current);
            assertThat(current).isEqualTo(context);
            JCudaDriver.cuMemFree(pointer);
            JCudaDriver.cuStreamDestroy(stream);
            JCudaDriver.cuCtxDestroy(context);
        }

        private static void buildAndQuery(DevicePoints points) {
            try (DeviceTreeBuilder builder =
                    new DeviceTreeBuilder(points.buffer().device())) {
                assertThatThrownBy(() -> builder.method(BuildMethod.FAST).build(points))
                        .isInstanceOf(OutOfDeviceMemoryException.class);
                assertThat(points.download().storage()).isEqualTo(CLOUD.points().storage());
                try (DeviceKdTree tree = builder.method(BuildMethod.AUTO).build(points)) {
                    assertThat(Checks.describe(tree.download()))
                            .isEqualTo(Checks.describe(new KdTreeBuilder().build(CLOUD.points())));
                    IntStream.rangeClosed(1, 4)
                            .mapToObj(k -> CompletableFuture.runAsync(
                                    () -> Checks.queriesMatchBruteForce(
                                            tree, new Cloud(Kind.UNIFORM, FLOAT, 3, 0, 9 + k).points(), 64 * k, 150),
                                    task -> new Thread(task).start()))
                            .toList()
                            .forEach(CompletableFuture::join);
                }
            }
        }
    }
}
