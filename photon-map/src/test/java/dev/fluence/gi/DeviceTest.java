package dev.fluence.gi;

import static dev.fluence.gi.Rooms.GREY;
import static dev.fluence.gi.Rooms.TINY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.gi.device.DeviceMeter;
import dev.fluence.gi.device.Venue;
import dev.fluence.gi.estimate.Method;
import dev.fluence.gi.estimate.Request;
import dev.fluence.gi.solve.Aims;
import dev.fluence.gi.solve.Job;
import dev.fluence.gi.solve.MapMaker;
import dev.fluence.gi.solve.Stage;
import dev.fluence.gi.store.Maps;
import dev.fluence.gi.store.Parts;
import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceException;
import dev.fluence.kernels.Devices;
import dev.fluence.kernels.testing.FakeCuda;
import dev.fluence.kernels.testing.NeedsNvcc;
import dev.fluence.kernels.testing.Oclgrind;
import dev.fluence.kernels.testing.Pocl;
import dev.fluence.parallel.Workers;
import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Light;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Roughness;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Solving and measuring on PoCL, Oclgrind and a stand-in for CUDA's driver, against Java. None of them is a GPU. */
class DeviceTest {
    private static final Material PLASTIC = Material.of(
                    Texture.of(new Color(0.7f, 0.4f, 0.2f)), new Lobe.Undercoat(1.5f, false))
            .plus(Texture.ONE, new Lobe.Coat(1.5f, Roughness.of(0.2f)));
    private static final Scene ROOM = Rooms.scene(
            List.of(
                    new Surface(Rooms.box(), GREY),
                    new Surface(new Sphere(new Vector3f(0.3f, -0.5f, 0), 0.3f), Material.glass(1.5f)),
                    new Surface(new Sphere(new Vector3f(-0.5f, -0.6f, 0), 0.4f), PLASTIC),
                    new Surface(
                            new Sphere(new Vector3f(0, 0, -0.6f), 0.3f),
                            GREY.plus(Texture.of(0.3f), new Lobe.Translucent())),
                    new Surface(
                            Rooms.square(0.3f, 0.3f), Material.of(Texture.ONE, new Lobe.ThinGlass(1.5f, Texture.ONE))),
                    new Surface(Rooms.square(0.3f, 0.9f).flipped(), Material.BLACK, Emission.of(Color.gray(5)))),
            Rooms.lamp(0.1f, 0.6f, 0));

    /** Takes the device, the photons and the queries. */
    public static void main(String[] arguments) {
        int photons = Integer.parseInt(arguments[1]);
        SolveSettings settings = TINY.withPhotons(photons)
                .withCausticPhotons(photons)
                .withNeighbours(8)
                .withMaxDepth(4);
        try (Solution device = Rooms.solve(ROOM, settings.withDevice(arguments[0]))) {
            assertTwins(
                    device.meter().withSamples(2),
                    Rooms.solve(ROOM, settings).meter().withSamples(2),
                    Integer.parseInt(arguments[2]));
        }
        System.out.println("they match");
    }

    @Test
    void photonsAndAnswersMatchJavas(@TempDir Path folder) throws IOException {
        SolveSettings settings =
                TINY.withPhotons(20_000).withCausticPhotons(10_000).withNeighbours(24);
        Solution java = Rooms.solve(ROOM, settings);
        try (Solution device = Rooms.solve(ROOM, settings.withDevice(Pocl.id()))) {
            assertThat(device.device()).startsWith(Pocl.id());
            assertThat(device.globalPhotons().size())
                    .isCloseTo(java.globalPhotons().size(), withinPercentage(0.5));
            assertThat(device.causticPhotons().size())
                    .isCloseTo(java.causticPhotons().size(), withinPercentage(0.5));
            assertThat(flux(device.globalPhotons())).isCloseTo(flux(java.globalPhotons()), withinPercentage(0.5));
            assertThat(flux(device.causticPhotons())).isCloseTo(flux(java.causticPhotons()), withinPercentage(0.5));

            // From here on both read the same maps, so that they can agree query by query.
            device.save(folder.resolve("map"));
            Meter expected = new Solver(settings)
                    .open(folder.resolve("map"), ROOM)
                    .meter()
                    .withSamples(11);
            Meter actual = device.meter().withSamples(11);
            assertTwins(actual, expected, 2500);
            for (Part part : Part.values()) {
                assertTwins(actual.only(part), expected.only(part), 300);
            }
        }
        for (Filter filter : List.of(Filter.BOX, Filter.CONE, Filter.GAUSSIAN)) {
            Solution onCpu = new Solver(settings.withFilter(filter)).open(folder.resolve("map"), ROOM);
            try (Solution onDevice =
                    new Solver(settings.withFilter(filter).withDevice(Pocl.id())).open(folder.resolve("map"), ROOM)) {
                assertTwins(
                        onDevice.meter().withSamples(1).only(Part.CAUSTIC),
                        onCpu.meter().withSamples(1).only(Part.CAUSTIC),
                        300);
            }
        }
    }

    @Test
    void aSceneWithNoShapesIsLitAndAClosedSolutionThrows() {
        Solution solution = Rooms.solve(Rooms.scene(List.of(), new Light.Sky(Color.WHITE)), TINY.withDevice(Pocl.id()));
        Meter meter = solution.meter();
        float[] up = {0, 1, 0};
        assertThat(meter.irradiance(up, up, new float[3])[0]).isCloseTo((float) Math.PI, withinPercentage(0.01));
        assertThat(meter.radiance(new float[0], new float[0], new float[0])).isEmpty();
        solution.close();
        assertThatIllegalStateException().isThrownBy(() -> meter.radiance(up, up, new float[3]));
    }

    @Test
    void batchesLeaveDeviceMemoryLevelAndClosingFreesItAll() {
        Workers workers = new Workers(Runnable::run, 1);
        Stage stage = Stage.of(ROOM, null, workers);
        Aims aims = Aims.of(stage, 0);
        Device device = Pocl.open();
        try (Venue venue = Venue.on(new Devices.Selection(Optional.of(device), ""), stage.world(), aims.all())) {
            Job job = new Job(workers, done -> {});
            Maps maps = MapMaker.make(stage.world(), aims, TINY.recipe(), job, venue.newEngine(stage.world(), job));
            DeviceMeter meter = new DeviceMeter(venue.scene(), maps, TINY.recipe());
            long held = device.counters().bytesHeld();
            meter.measure(
                    false,
                    new Request(Parts.ALL, Method.FINAL_GATHER, 1, 0),
                    (query, dest, at) -> dest[at + 3] = 1,
                    new float[30],
                    workers);
            assertThat(device.counters().bytesHeld()).isEqualTo(held).isPositive();
        }
        assertThat(device.counters().bytesHeld()).isZero();
    }

    @Test
    void aHostsOwnCodeStaysOnTheCpuAndSaysSo() {
        Scene scene = Rooms.scene(List.of(new Surface(new CustomCodeTest.Disc(1, 0), GREY)));
        assertThat(Rooms.solve(scene, TINY.withDevice("auto")).device())
                .startsWith("cpu: ")
                .contains("Java");
        assertThatThrownBy(() -> Rooms.solve(scene, TINY.withDevice("opencl")))
                .isInstanceOf(DeviceException.class)
                .hasMessageContaining("only the CPU");
    }

    @Test
    void oclgrindFindsNoRaceAndNoStrayAccess() {
        assertThat(Oclgrind.runUnoptimized(DeviceTest.class, "opencl", "24", "6"))
                .contains("they match");
    }

    /** That driver also fails a run that leaks. */
    @Test
    @NeedsNvcc
    void theCudaDialectWorksThroughJCuda() {
        assertThat(FakeCuda.run(List.of("photonmap", "tree_build"), DeviceTest.class, "cuda", "300", "100"))
                .contains("they match");
    }

    // Rounding sends a few paths another way, so nearly all answers must agree closely, and the rest be no worse than
    // noise.
    private static void assertTwins(Meter actual, Meter expected, int queries) {
        Random random = new Random(1);
        float[] points = new float[3 * queries];
        float[] directions = new float[3 * queries];
        for (int i = 0; i < points.length; i++) {
            boolean floorsHeight = i % 6 == 1;
            points[i] = floorsHeight ? -1 : 1.9f * random.nextFloat() - 0.95f;
            directions[i] = floorsHeight ? 4 : 2 * random.nextFloat() - 1;
        }
        assertAlike(
                actual.irradiance(points, directions, points.clone()),
                expected.irradiance(points, directions, points.clone()));
        for (int i = 1; i < points.length; i += 6) {
            points[i] = 0.8f;
            directions[i] = -1;
        }
        assertAlike(
                actual.radiance(points, directions, points.clone()),
                expected.radiance(points, directions, points.clone()));
    }

    private static void assertAlike(float[] actual, float[] expected) {
        long alike = IntStream.range(0, actual.length)
                .filter(i -> Math.abs(actual[i] - expected[i]) <= 0.002f * expected[i] + 1e-6f)
                .count();
        assertThat((double) alike / actual.length).isGreaterThan(0.95);
        assertThat(sum(actual)).isPositive().isCloseTo(sum(expected), withinPercentage(1));
    }

    private static double sum(float[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[i]).sum();
    }

    private static double flux(Photons photons) {
        return IntStream.range(0, photons.size())
                .mapToDouble(i -> photons.flux(i, new Vector3f()).x)
                .sum();
    }
}
