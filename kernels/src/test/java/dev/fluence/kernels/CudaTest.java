package dev.fluence.kernels;

import static dev.fluence.kernels.PlantedFault.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluence.kernels.testing.FakeCuda;
import dev.fluence.kernels.testing.NeedsNvcc;
import dev.fluence.kernels.testing.Ptxas;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import jcuda.driver.CUcontext;
import jcuda.driver.CUdeviceptr;
import jcuda.driver.CUstream;
import jcuda.driver.JCudaDriver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NeedsNvcc
class CudaTest {
    private static final List<String> PROGRAMS = List.of("probe", "checks");

    @Test
    void autoTakesTheTestDriverWhichKeepsTheContract() {
        FakeCuda.run(PROGRAMS, DeviceContract.class, "auto");
    }

    @Test
    void worksInAHostsContextAndStreamOnItsMemory() {
        FakeCuda.run(PROGRAMS, Map.of("FAKE_CUDA_MEMORY", "4096"), Host.class);
    }

    @ParameterizedTest
    @CsvSource({"writePastEnd, outside a buffer", "divergentBarrier, same barrier", "leak, leaked 1 allocations"})
    void theTestDriverCatchesPlantedFaults(String fault, String report) {
        assertThat(assertFails(() -> FakeCuda.run(PROGRAMS, PlantedFault.class, "cuda", fault)))
                .hasMessageContaining(report);
    }

    @ParameterizedTest
    @CsvSource({"FAKE_CUDA_VERSION, 10020, it has CUDA 10.2; update", "FAKE_CUDA_CAPABILITY, 61, it is sm_61"})
    void autoPassesOverWhatCannotRunThePtx(String setting, String value, String reason) {
        assertThat(FakeCuda.run(List.of(), Map.of(setting, value), DevicesTest.PrintChoice.class))
                .doesNotStartWith("cuda")
                .contains(reason);
    }

    @Test
    void nvccsComplaintAboutAUsersProgramNamesTheLine() {
        assertThatThrownBy(() -> ProgramFiles.ptxOf("\nint x = undeclared;"))
                .hasMessageContainingAll("program.cu(2)", "undeclared");
    }

    @Test
    void ptxasReportsEachKernel() {
        assertThat(Ptxas.report("checks", "sm_75"))
                .hasSize(6)
                .filteredOn(usage -> usage.kernel().equals("reverseGroups"))
                .singleElement()
                .matches(usage -> usage.sharedBytes() == 256 && usage.registers() > 0 && usage.spillBytes() == 0);
    }

    @Test
    void ptxIsRebuiltOnlyWhenItsSourceChanges(@TempDir Path folder) throws Exception {
        Path ptx = ProgramFiles.ptx("probe", folder);
        String before = Files.readString(ptx);
        ProgramSource same = ProgramSource.packed("probe", Backend.CUDA);
        ProgramSource edited = new ProgramSource("probe", same.text() + "\n");
        Path noCompiler = folder.resolve("absent");
        PtxCompiler.update(noCompiler, same, ptx);
        assertThatThrownBy(() -> PtxCompiler.update(noCompiler, edited, ptx)).hasMessageContaining("absent");
        assertThat(ptx).hasContent(before);
        assertThat(edited.packedPtx()).isEmpty();
    }

    /** A program with its own context, stream and memory, and with JCuda's exceptions on. */
    static final class Host {
        public static void main(String[] arguments) {
            JCudaDriver.setExceptionsEnabled(true);
            JCudaDriver.cuInit(0);
            assertThatThrownBy(() -> CudaHost.attach(0)).hasMessageContaining("no current CUDA context");
            CUcontext context = new CUcontext();
            CUstream stream = new CUstream();
            CUdeviceptr pointer = new CUdeviceptr();
            JCudaDriver.cuCtxCreate(context, 0, CudaDiscovery.handle(0));
            JCudaDriver.cuStreamCreate(stream, 0);
            JCudaDriver.cuMemAlloc(pointer, 32);
            try (Device device = CudaHost.attach(stream)) {
                DeviceBuffer whole = CudaHost.wrap(device, pointer, 32).fill(9);
                String hex = pointer.toString().replaceAll(".*nativePointer=0x(\\w+).*", "$1");
                DeviceBuffer tail = CudaHost.wrap(device, Long.parseLong(hex, 16) + 16, 16);
                CompletableFuture.runAsync(
                                () -> device.kernel("probe", "countUp").launch(3, tail, 3))
                        .join();
                assertThat(whole.readInts(0, 8)).containsExactly(9, 9, 9, 9, 0, 1, 2, 9);
                assertThatThrownBy(() -> CudaHost.wrap(device, pointer, 33)).hasMessageContaining("33 bytes");
                assertThatThrownBy(() -> device.allocate(4090)).hasMessageContaining("needs 4,090 bytes; 4,064 are");
            }
            CUcontext current = new CUcontext();
            JCudaDriver.cuCtxGetCurrent(current);
            assertThat(current).isEqualTo(context);
            JCudaDriver.cuMemFree(pointer);
            JCudaDriver.cuStreamDestroy(stream);
            JCudaDriver.cuCtxDestroy(context);
        }
    }
}
