package dev.fluence.kdtree.device;

import static dev.fluence.kdtree.CoordinateType.FLOAT;
import static dev.fluence.kdtree.CoordinateType.INT;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.kdtree.Split;
import dev.fluence.kdtree.device.Cloud.Kind;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.Devices;
import dev.fluence.kernels.Kernel;
import dev.fluence.kernels.testing.Oclgrind;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Runs every kernel of the tree, in the groups that GPUs get, on the least data that makes it use several groups. */
class OclgrindTest {
    @Test
    void findsNoRaceAndNoBadAccess() {
        Oclgrind.run(OclgrindTest.class);
    }

    public static void main(String[] arguments) {
        try (Device device = Devices.open("opencl")) {
            BuildKernels kernels = new BuildKernels(device, Kernel.MAX_GROUP_SIZE);
            wholeBuilds(kernels);
            oneFrugalLevelOfTwoTiles(kernels);
            aLongScan(kernels);
            queries(device);
        }
    }

    private static void wholeBuilds(BuildKernels kernels) {
        Device device = kernels.device();
        try (DeviceTreeBuilder builder = new DeviceTreeBuilder(kernels).method(BuildMethod.FAST)) {
            Checks.sameTreeAsCpu(device, builder, new Cloud(Kind.SORTED, INT, 2, 0, 2100), Split.WIDEST, true);
            Checks.sameTreeAsCpu(device, builder, new Cloud(Kind.ONE_POINT, FLOAT, 1, 2, 70), Split.WIDEST, false);
            Checks.sameTreeAsCpu(device, builder, new Cloud(Kind.TIES, INT, 1, 1, 140), Split.ROUND_ROBIN, true);
            builder.method(BuildMethod.FRUGAL);
            Checks.sameTreeAsCpu(device, builder, new Cloud(Kind.TIES, FLOAT, 2, 1, 70), Split.WIDEST, true);
        }
    }

    private static void oneFrugalLevelOfTwoTiles(BuildKernels kernels) {
        try (DevicePoints points =
                        DevicePoints.upload(kernels.device(), new Cloud(Kind.UNIFORM, INT, 1, 0, 2100).points());
                TreeMemory tree = new TreeMemory(kernels.device());
                FrugalBuild build = new FrugalBuild(kernels)) {
            TreeShape shape = new TreeShape(points, Split.WIDEST, true);
            int[] sorted =
                    IntStream.of(points.buffer().readInts(0, 2100)).sorted().toArray();
            tree.reserve(shape);
            build.reserve(shape);
            build.begin(shape, tree);
            build.chooseWidest(shape, tree, 0);
            build.sort(shape, tree, 0);
            assertThat(points.buffer().readInts(0, 2100)).isEqualTo(sorted);
        }
    }

    private static void aLongScan(BuildKernels kernels) {
        try (DeviceBuffer table = kernels.device().allocate(4 * 2 * 301).fill(1)) {
            kernels.scanRows(table, 2, 300);
            assertThat(table.readInts(4 * 301, 301))
                    .isEqualTo(IntStream.range(0, 301).toArray());
        }
    }

    private static void queries(Device device) {
        try (DeviceTreeBuilder builder = new DeviceTreeBuilder(new BuildKernels(device, 1))) {
            for (Cloud cloud : Checks.oneCloudForEachQueryProgram(70)) {
                Checks.buildAndQuery(device, builder, cloud);
            }
        }
    }
}
