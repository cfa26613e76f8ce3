package dev.fluence.kernels;

import static dev.fluence.kernels.PlantedFault.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluence.kernels.testing.Oclgrind;
import dev.fluence.kernels.testing.Pocl;
import org.junit.jupiter.api.Test;

class OpenClTest {
    @Test
    void poclKeepsTheContract() {
        DeviceContract.main(new String[] {Pocl.id()});
    }

    @Test
    void aCompileErrorNamesItsFileAndLine() {
        ProgramSource broken = new ProgramSource("broken", "#line 7 \"broken.h\"\nint x = undeclared;\n");
        Driver driver = Pocl.shared().driver;
        assertThatThrownBy(() -> driver.load(broken)).hasMessageContaining("broken.h:7");
    }

    @Test
    void aUsersProgramGetsThePreludeAndNoOtherFile() {
        Device device = Pocl.shared();
        try (DeviceBuffer out = device.allocate(4).fill(0)) {
            device.compile("KERNEL void put(GLOBAL int *out) { *out = groupSize(); }", "put")
                    .launchGroups(1, 1, out);
            assertThat(out.readInts(0, 1)).containsExactly(1);
        }
        assertThatThrownBy(() -> device.compile("\n#include \"tree/layout.h\"", "put"))
                .hasMessageContaining("program.cu:2: cannot find");
    }

    @Test
    void oclgrindKeepsTheContractAndFindsNothing() {
        Oclgrind.run(DeviceContract.class, "opencl");
    }

    @Test
    void oclgrindCatchesAPlantedRace() {
        assertThat(assertFails(() -> Oclgrind.run(PlantedFault.class, "opencl", "missingBarrier")))
                .hasMessageContaining("data race");
    }

    @Test
    void oclgrindCatchesAStrayWrite() {
        assertThat(assertFails(() -> Oclgrind.run(PlantedFault.class, "opencl", "writePastEnd")))
                .hasMessageContaining("Invalid write");
    }
}
