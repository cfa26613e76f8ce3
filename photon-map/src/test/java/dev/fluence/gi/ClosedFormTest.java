package dev.fluence.gi;

import static dev.fluence.gi.Rooms.GREY;
import static dev.fluence.gi.Rooms.ORIGIN;
import static dev.fluence.gi.Rooms.QUICK;
import static dev.fluence.gi.Rooms.UP;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Light;
import dev.fluence.scene.Lobe;
import dev.fluence.scene.Material;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Surface;
import dev.fluence.scene.Texture;
import java.util.List;
import java.util.Random;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every kind of query, against light that is known exactly. */
class ClosedFormTest {
    private static final double Y0 = Math.sqrt(1 / (4 * PI));
    private static final double Y1 = Math.sqrt(3 / (4 * PI));
    private static final double Y2 = Math.sqrt(15 / (4 * PI));
    private static final double Y20 = Math.sqrt(5 / (16 * PI));

    private final Vector3f dest = new Vector3f();

    @Test
    void underAPointLight() {
        Scene scene = Rooms.scene(List.of(new Surface(Rooms.square(4, 0), GREY)), Rooms.lamp(1, 2, 2));
        Meter meter = Rooms.solve(scene, QUICK).meter();
        assertNear(meter.irradiance(ORIGIN, UP, dest).x, 2.0 / 27);
        assertNear(meter.radiance(new Vector3f(1, 1, 0), new Vector3f(-1, -1, 0), dest).x, 0.5 / PI * 2 / 27);

        // From here the lamp is at (2, 3, 6) / 7, and 1.75 away.
        Vector3f point = new Vector3f(0.5f, 1.25f, 0.5f);
        double x = 2.0 / 7;
        double y = 3.0 / 7;
        double z = 6.0 / 7;
        double[] basis = {
            Y0,
            Y1 * y,
            Y1 * z,
            Y1 * x,
            Y2 * x * y,
            Y2 * y * z,
            Y20 * (3 * z * z - 1),
            Y2 * x * z,
            Y2 / 2 * (x * x - y * y)
        };
        float[] harmonics = meter.only(Part.DIRECT).sphericalHarmonics(point, new float[Meter.HARMONICS_SIZE]);
        for (int i = 0; i < harmonics.length; i++) {
            assertNear(harmonics[i], basis[i / 3] / (1.75 * 1.75));
        }
        double[] cosines = {x, 0, y, 0, z, 0};
        float[] cube = meter.only(Part.DIRECT).ambientCube(point, new float[Meter.CUBE_SIZE]);
        for (int i = 0; i < cube.length; i++) {
            assertNear(cube[i], cosines[i / 3] / (1.75 * 1.75));
        }
    }

    @Test
    void underARectangularLight() {
        Mesh panel = Rooms.square(1, 1).flipped().transformed(new Matrix4f().scaling(1, 1, 0.5f));
        Surface light = new Surface(panel, Material.BLACK, Emission.of(Color.gray(3)));
        Meter meter = Rooms.solve(Rooms.scene(List.of(light, new Surface(Rooms.square(4, 0), GREY))), QUICK)
                .meter();
        assertNear(meter.irradiance(ORIGIN, UP, dest).x, 3 * PI * 4 * cornerFactor(1, 0.5));
        assertNear(meter.irradiance(new Vector3f(1, 0, 0.5f), UP, dest).x, 3 * PI * cornerFactor(2, 1));

        Vector3f halfWay = new Vector3f(0, 0.5f, 0);
        double irradiance = 3 * PI * 4 * cornerFactor(2, 1);
        double solidAngle = 4 * Math.atan(2 / Math.sqrt(6));
        float[] harmonics = meter.only(Part.DIRECT).sphericalHarmonics(halfWay, new float[Meter.HARMONICS_SIZE]);
        assertNear(meter.irradiance(halfWay, UP, dest).x, irradiance);
        assertNear(meter.ambientCube(halfWay, new float[Meter.CUBE_SIZE])[6], irradiance);
        assertNear(harmonics[0], Y0 * 3 * solidAngle);
        assertNear(harmonics[3], Y1 * irradiance);
    }

    @Test
    void inAFurnaceOfThreeColours() {
        Meter meter = Rooms.solve(Rooms.furnace(new Color(0.25f, 0.5f, 0.75f)), QUICK.withPhotons(150_000))
                .meter();
        double[] radiances = {4.0 / 3, 2, 4};
        Vector3f inTheAir = new Vector3f(0.3f, -0.6f, 0.1f);
        float[] cube = meter.ambientCube(inTheAir, new float[Meter.CUBE_SIZE]);
        float[] harmonics = meter.sphericalHarmonics(inTheAir, new float[Meter.HARMONICS_SIZE]);
        for (int i = 0; i < harmonics.length; i++) {
            double mean = radiances[i % 3] / Y0;
            assertThat((double) harmonics[i]).isCloseTo(i < 3 ? mean : 0, within(0.02 * mean));
        }
        for (int i = 0; i < cube.length; i++) {
            assertNear(cube[i], PI * radiances[i % 3]);
        }
        for (int c = 0; c < 3; c++) {
            assertNear(meter.irradiance(new Vector3f(0, -1, 0), UP, dest).get(c), PI * radiances[c]);
            assertNear(meter.irradiance(inTheAir, new Vector3f(1, 2, 3), dest).get(c), PI * radiances[c]);
            assertNear(meter.radiance(inTheAir, UP, dest).get(c), radiances[c]);
            assertNear(meter.only(Part.DIRECT).irradiance(inTheAir, UP, dest).get(c), PI);
            assertNear(meter.only(Part.INDIRECT).irradiance(inTheAir, UP, dest).get(c), PI * (radiances[c] - 1));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void depthCountsTheSurfaceMeasured(int depth) {
        Meter meter = Rooms.solve(Rooms.furnace(Color.gray(0.5f)), QUICK.withMaxDepth(depth))
                .meter();
        assertNear(meter.irradiance(ORIGIN, UP, dest).x, PI * 2 * (1 - Math.pow(0.5, depth)));
        assertNear(meter.radiance(ORIGIN, UP, dest).x, 2 * (1 - Math.pow(0.5, depth + 1)));
    }

    /** Wherever the lamp is, the walls' own light is even: the flux times R / (1 - R), over their area. */
    @Test
    void inAnIntegratingSphere() {
        Meter meter = Rooms.solve(Rooms.integratingSphere(0.8f, Rooms.lamp(0, 0.5f, 0)), QUICK.withPhotons(200_000))
                .meter();
        Vector3f bottom = new Vector3f(0, -1, 0);
        assertNear(meter.irradiance(bottom, UP, dest).x, 4 + 1 / 2.25);
        assertNear(meter.only(Part.INDIRECT).irradiance(bottom, UP, dest).x, 4);
        assertThat(meter.only(Part.CAUSTIC).irradiance(bottom, UP, dest).x).isZero();

        // Each part of the wall adds R / pi of its irradiance, and the mean of that over the sphere is 1 + 4.
        assertNear(meter.sphericalHarmonics(ORIGIN, new float[Meter.HARMONICS_SIZE])[0], Y0 * (4 + 4 * 0.8 * 5));
        Meter centred = Rooms.solve(Rooms.integratingSphere(0.5f, Rooms.lamp(0, 0, 0)), QUICK)
                .meter();
        float[] cube = centred.ambientCube(new Vector3f(0, -0.5f, 0), new float[Meter.CUBE_SIZE]);
        for (int i = 0; i < cube.length; i++) {
            assertNear(cube[i], i / 3 == 2 ? 1 + 4 : 1);
        }
    }

    /** Estimates are noisy one by one, so their mean is judged: over the floor, and along its edge with a wall. */
    @ParameterizedTest
    @EnumSource(Filter.class)
    void densityEstimatesHaveNoBiasEvenInCorners(Filter filter) {
        Solution solution = Rooms.solve(
                Rooms.furnace(Color.gray(0.5f)), QUICK.withPhotons(150_000).withFilter(filter));
        for (Estimate estimate : List.of(Estimate.NEAREST_PHOTONS, Estimate.PRECOMPUTED)) {
            Meter meter = solution.meter().withEstimate(estimate);
            assertNear(meanOnWalls(meter, 1), 2 * PI);
            assertNear(meanOnWalls(meter.only(Part.DIRECT), 1), PI);
            assertNear(meanOnWalls(meter, 0.01f), 2 * PI);
        }
    }

    @Test
    void aMirrorMakesACausticOfTheLampsImage() {
        Solution solution = Rooms.solve(Rooms.lampUnderMirror(), QUICK.withNeighbours(1024));
        Meter caustic = solution.meter().only(Part.CAUSTIC);
        assertNear(caustic.irradiance(ORIGIN, UP, dest).x, 1.0 / 9);
        assertNear(caustic.irradiance(ORIGIN, new Vector3f(0.6f, 0.8f, 0), dest).x, 0.8 / 9);
        assertNear(caustic.radiance(new Vector3f(1, 1, 0), new Vector3f(-1, -1, 0), dest).x, 0.5 / PI / 9);
        assertThat(caustic.irradiance(new Vector3f(1.5f, 0, 0), UP, dest).x).isZero();
        assertNear(solution.meter().only(Part.DIRECT).irradiance(ORIGIN, UP, dest).x, 1);
    }

    /** A pane's two faces let (1 - R) / (1 + R) through, with R = 0.04 head on. */
    @Test
    void sunThroughAPaneReachesTheFloorAndTheAir() {
        Material pane = Material.of(Texture.ONE, new Lobe.ThinGlass(1.5f, Texture.ONE));
        Scene scene = Rooms.scene(
                List.of(new Surface(Rooms.square(20, 0), GREY), new Surface(Rooms.square(0.5f, 2), pane)),
                new Light.Distant(new Vector3f(0, -1, 0), Color.WHITE));
        Meter meter = Rooms.solve(scene, QUICK.withNeighbours(1024)).meter();
        for (Vector3f point : List.of(new Vector3f(), new Vector3f(0, 0.8f, 0))) {
            assertNear(meter.only(Part.CAUSTIC).irradiance(point, UP, dest).x, 0.96 / 1.04);
            assertThat(meter.only(Part.DIRECT).irradiance(point, UP, dest).x).isZero();
        }
    }

    @Test
    void noLightLeaksUnderAThinWall() {
        Mesh wall = Rooms.square(1, 0)
                .transformed(new Matrix4f().rotationZ((float) (PI / 2)).scale(1.01f));
        Scene scene =
                Rooms.scene(List.of(new Surface(Rooms.box(), GREY), new Surface(wall, GREY)), Rooms.lamp(0.5f, 0, 0));
        Meter meter = Rooms.solve(scene, QUICK).meter();
        float lit = meter.irradiance(new Vector3f(0.02f, -1, 0), UP, dest).x;
        assertThat(meter.irradiance(new Vector3f(-0.02f, -1, 0), UP, dest).x).isLessThan(0.002f * lit);
        assertThat(meter.irradiance(new Vector3f(-0.5f, 0, 0), new Vector3f(1, 0, 0), dest).x)
                .isLessThan(0.002f * lit);
    }

    @Test
    void theSkyLightsAnEmptyScene() {
        Meter meter = Rooms.solve(Rooms.scene(List.of(), new Light.Sky(Color.gray(2))), QUICK)
                .meter();
        assertNear(meter.irradiance(ORIGIN, UP, dest).x, 2 * PI);
        assertThat(Rooms.solve(Rooms.scene(List.of()), QUICK).meter().irradiance(ORIGIN, UP, dest).x)
                .isZero();
    }

    @Test
    void photonsCarryTheLampsFlux() {
        Photons photons = Rooms.solve(Rooms.integratingSphere(0.5f, Rooms.lamp(0, 0, 0)), QUICK)
                .globalPhotons();
        assertThat(photons.size()).isCloseTo(60_000, withinPercentage(5));
        double[] fluxes = new double[2];
        Vector3f position = new Vector3f();
        for (int i = 0; i < photons.size(); i++) {
            boolean direct = photons.part(i) == Part.DIRECT;
            fluxes[direct ? 0 : 1] += photons.flux(i, dest).y;
            assertThat(photons.bounces(i) == 0).isEqualTo(direct);
            assertThat(photons.normal(i, dest).dot(photons.position(i, position)))
                    .isLessThan(-0.9999f);
            assertThat(photons.direction(i, dest).dot(position)).isGreaterThan(direct ? 0.9999f : -0.01f);
        }
        assertNear(fluxes[0], 4 * PI);
        assertNear(fluxes[1], 4 * PI);
    }

    // Points on all six walls, within a distance of one of their edges.
    private double meanOnWalls(Meter meter, float distance) {
        Random random = new Random(1);
        double sum = 0;
        for (int i = 0; i < 6000; i++) {
            int axis = i % 3;
            float side = i % 2 * 2 - 1;
            Vector3f point = new Vector3f().setComponent(axis, side);
            int across = 1 + random.nextInt(2);
            point.setComponent((axis + across) % 3, (1 - distance * random.nextFloat()) * (random.nextInt(2) * 2 - 1));
            point.setComponent((axis + 3 - across) % 3, 2 * random.nextFloat() - 1);
            sum += meter.irradiance(point, new Vector3f().setComponent(axis, -side), dest).x;
        }
        return sum / 6000;
    }

    // The form factor from a small plane to a parallel a by b rectangle, at unit height, with one corner above it.
    private static double cornerFactor(double a, double b) {
        double p = Math.hypot(1, a);
        double q = Math.hypot(1, b);
        return (a / p * Math.atan(b / p) + b / q * Math.atan(a / q)) / (2 * PI);
    }

    private static void assertNear(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, withinPercentage(2));
    }
}
