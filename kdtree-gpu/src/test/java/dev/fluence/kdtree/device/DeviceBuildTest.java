package dev.fluence.kdtree.device;

import static dev.fluence.kdtree.CoordinateType.FLOAT;
import static dev.fluence.kdtree.CoordinateType.INT;

import dev.fluence.kdtree.Split;
import dev.fluence.kdtree.device.Cloud.Kind;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.testing.Pocl;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/** Both builders against the CPU's, in the groups that CPUs get and in those that GPUs get. */
@ParameterizedClass
@CsvSource({"FAST, 1", "FAST, 256", "FRUGAL, 1", "FRUGAL, 256"})
record DeviceBuildTest(BuildMethod method, int groupSize) {
    @Test
    void everySizeUpTo300() {
        List<Cloud> clouds = new ArrayList<>();
        Random random = new Random(groupSize);
        for (int count = 0; count <= 300; count++) {
            clouds.add(anyCloud(random, 1 + random.nextInt(3), count));
        }
        check(clouds);
    }

    @Test
    void sizesAroundPowersOfTwoAndTiles() {
        List<Cloud> clouds = new ArrayList<>();
        Random random = new Random(2);
        for (int size : new int[] {512, 1024, 2048, 3072, 4096, 8192}) {
            for (int count = size - 1; count <= size + 1; count++) {
                clouds.add(anyCloud(random, 3, count));
            }
        }
        check(clouds);
    }

    @Test
    void everyDimensionOfBothTypes() {
        List<Cloud> clouds = new ArrayList<>();
        Random random = new Random(3);
        for (int dimensions = 1; dimensions <= 16; dimensions++) {
            clouds.add(anyCloud(random, dimensions, 2100));
            clouds.add(new Cloud(Kind.UNIFORM, dimensions % 2 == 0 ? FLOAT : INT, dimensions, 1, 1100));
        }
        check(clouds);
    }

    @Test
    void hardDataWithAPhotonsPayload() {
        List<Cloud> clouds = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            clouds.add(new Cloud(kind, FLOAT, 3, 9, kind == Kind.PLANE ? 35_000 : 4500));
        }
        check(clouds);
    }

    @Test
    void payloadsTooLongForTheSurvey() {
        check(List.of(new Cloud(Kind.ONE_POINT, INT, 2, 40, 500), new Cloud(Kind.TIES, FLOAT, 1, 70, 2500)));
    }

    /** Runs of equal points, of every length around the longest that is settled without a further sort. */
    @Test
    void tiesOfEveryLength() {
        List<Cloud> clouds = new ArrayList<>();
        for (int count = 100; count <= 260; count += 4) {
            clouds.add(new Cloud(Kind.TIES, INT, 1, 4, count));
        }
        check(clouds);
    }

    /** Above 2^18 points, one merge of the in-place sort takes more than one comb. */
    @Test
    void aLargeTree() {
        check(List.of(new Cloud(Kind.UNIFORM, FLOAT, 2, 0, groupSize == 1 ? 270_000 : 70_000)));
    }

    private static Cloud anyCloud(Random random, int dimensions, int count) {
        Kind kind = random.nextBoolean() ? Kind.TIES : Kind.values()[random.nextInt(Kind.values().length)];
        return new Cloud(kind, random.nextBoolean() ? FLOAT : INT, dimensions, random.nextInt(3), count);
    }

    /** One builder takes all the clouds, so its scratch memory is always dirty. */
    private void check(List<Cloud> clouds) {
        Device device = Pocl.shared();
        Random random = new Random(groupSize);
        try (DeviceTreeBuilder builder = new DeviceTreeBuilder(new BuildKernels(device, groupSize)).method(method)) {
            for (Cloud cloud : clouds) {
                Split split = random.nextInt(3) == 0 ? Split.ROUND_ROBIN : Split.WIDEST;
                Checks.sameTreeAsCpu(device, builder, cloud, split, random.nextBoolean());
            }
        }
    }
}
