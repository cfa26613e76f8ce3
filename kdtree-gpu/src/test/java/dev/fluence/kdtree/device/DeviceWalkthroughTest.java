package dev.fluence.kdtree.device;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fluence.kdtree.Points;
import dev.fluence.kdtree.Split;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.testing.Pocl;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The ten points of section 5 of Wald's paper (arXiv 2211.00120), with each of its tables. */
class DeviceWalkthroughTest {
    private static final int[] DATA = {10, 15, 46, 63, 68, 21, 40, 33, 25, 54, 15, 43, 44, 58, 45, 40, 62, 69, 53, 67};

    @ParameterizedTest
    @ValueSource(ints = {1, 256})
    void onPocl(int groupSize) {
        walkThrough(new BuildKernels(Pocl.shared(), groupSize));
    }

    static void walkThrough(BuildKernels kernels) {
        everyStep(kernels);
        try (DevicePoints points = upload(kernels.device());
                DeviceTreeBuilder builder = new DeviceTreeBuilder(kernels)) {
            builder.split(Split.ROUND_ROBIN)
                    .method(BuildMethod.FAST)
                    .build(points)
                    .close();
            assertIsThePapersTree(points);
        }
    }

    private static void everyStep(BuildKernels kernels) {
        try (DevicePoints points = upload(kernels.device());
                TreeMemory tree = new TreeMemory(kernels.device());
                FrugalBuild build = new FrugalBuild(kernels)) {
            TreeShape shape = new TreeShape(points, Split.ROUND_ROBIN, false);
            tree.reserve(shape);
            build.reserve(shape);
            build.begin(shape, tree);
            assertThat(tags(build)).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

            build.sort(shape, tree, 0);
            assertThat(tags(build)).containsExactly(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
            assertThat(row(points, 0)).containsExactly(10, 15, 25, 40, 44, 45, 46, 53, 62, 68);
            assertThat(row(points, 1)).containsExactly(15, 43, 54, 33, 58, 40, 63, 67, 69, 21);
            build.updateTags(shape, 0);
            assertThat(tags(build)).containsExactly(1, 1, 1, 1, 1, 1, 0, 2, 2, 2);

            build.sort(shape, tree, 1);
            assertThat(tags(build)).containsExactly(0, 1, 1, 1, 1, 1, 1, 2, 2, 2);
            assertThat(row(points, 0)).containsExactly(46, 10, 40, 45, 15, 25, 44, 68, 53, 62);
            assertThat(row(points, 1)).containsExactly(63, 15, 33, 40, 43, 54, 58, 21, 67, 69);
            build.updateTags(shape, 1);
            assertThat(tags(build)).containsExactly(0, 3, 3, 3, 1, 4, 4, 5, 2, 6);

            build.sort(shape, tree, 2);
            assertThat(tags(build)).containsExactly(0, 1, 2, 3, 3, 3, 4, 4, 5, 6);
            assertThat(row(points, 0)).containsExactly(46, 15, 53, 10, 40, 45, 25, 44, 68, 62);
            assertThat(row(points, 1)).containsExactly(63, 43, 67, 15, 33, 40, 54, 58, 21, 69);
            build.updateTags(shape, 2);
            assertThat(tags(build)).containsExactly(0, 1, 2, 7, 3, 8, 9, 4, 5, 6);

            build.sort(shape, tree, 3);
            assertThat(tags(build)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
            assertIsThePapersTree(points);
        }
    }

    private static void assertIsThePapersTree(DevicePoints points) {
        assertThat(row(points, 0)).containsExactly(46, 15, 53, 40, 44, 68, 62, 10, 45, 25);
        assertThat(row(points, 1)).containsExactly(63, 43, 67, 33, 58, 21, 69, 15, 40, 54);
    }

    private static DevicePoints upload(Device device) {
        return DevicePoints.upload(device, Points.of(DATA, 2, 2));
    }

    private static int[] tags(FrugalBuild build) {
        return build.tags().readInts(0, 10);
    }

    private static int[] row(DevicePoints points, int dimension) {
        int[] words = points.buffer().readInts(0, DATA.length);
        return IntStream.range(0, 10).map(i -> words[2 * i + dimension]).toArray();
    }
}
