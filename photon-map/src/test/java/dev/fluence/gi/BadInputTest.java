package dev.fluence.gi;

import static dev.fluence.gi.Rooms.ORIGIN;
import static dev.fluence.gi.Rooms.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fluence.scene.Mesh;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

/** A bad argument throws at the call that passed it, and is named. */
class BadInputTest {
    private final Solution solution = Rooms.solve(Rooms.lampUnderMirror(), Rooms.TINY);
    private final Meter meter = solution.meter().withSamples(4);
    private final Vector3f dest = new Vector3f();
    private final Vector3f nan = new Vector3f(0, Float.NaN, 0);

    @Test
    void singleQueries() {
        refuses(() -> meter.irradiance(nan, UP, dest), "point must be finite, but is (0.0, NaN, 0.0)");
        refuses(() -> meter.irradiance(ORIGIN, ORIGIN, dest), "normal must be finite and not zero");
        refuses(() -> meter.irradiance(ORIGIN, nan, dest), "normal must");
        refuses(() -> meter.radiance(new Vector3f(Float.POSITIVE_INFINITY), UP, dest), "origin must");
        refuses(() -> meter.radiance(UP, ORIGIN, dest), "direction must");
        refuses(() -> meter.ambientCube(nan, new float[18]), "point must");
        refuses(() -> meter.sphericalHarmonics(UP, new float[9]), "dest needs 27 numbers");
        assertThatNullPointerException()
                .isThrownBy(() -> meter.irradiance(ORIGIN, null, dest))
                .withMessage("normal");
    }

    @Test
    void normalsOfAnyLengthAndPointsAnywhereWillDo() {
        Vector3f expected = meter.irradiance(ORIGIN, UP, new Vector3f());
        assertThat(meter.irradiance(ORIGIN, new Vector3f(0, 1e-40f, 0), dest)).isEqualTo(expected);
        assertThat(meter.irradiance(ORIGIN, new Vector3f(0, 3e38f, 0), dest)).isEqualTo(expected);
        for (Estimate estimate : Estimate.values()) {
            for (Vector3f point : List.of(new Vector3f(-3e38f), new Vector3f(1e20f), new Vector3f(0, 1, 0))) {
                assertThat(meter.withEstimate(estimate)
                                .irradiance(point, UP, dest)
                                .isFinite())
                        .isTrue();
            }
        }
    }

    @Test
    void aBadBatchWritesNothing() {
        float[] ups = {0, 1, 0, 0, 1, 0};
        float[] results = new float[6];
        refuses(() -> meter.irradiance(new float[5], ups, results), "points needs 3 numbers a query, but has 5");
        refuses(
                () -> meter.irradiance(new float[6], new float[3], results),
                "normals needs 3 numbers a query, 6 in all");
        refuses(() -> meter.irradiance(new float[6], ups, new float[7]), "dest needs");
        refuses(() -> meter.irradiance(new float[6], new float[] {0, 1, 0, 0, 0, 0}, results), "normals[3..5] must");
        refuses(() -> meter.radiance(new float[] {0, 0, 0, 0, 0, Float.NaN}, ups, results), "origins[3..5] must");
        refuses(() -> meter.ambientCube(new float[6], new float[18]), "dest needs 18 numbers a query, 36 in all");
        assertThat(results).containsOnly(0);
        assertThat(meter.irradiance(new float[0], new float[0], new float[0])).isEmpty();
    }

    @Test
    void settings() {
        refuses(() -> SolveSettings.DEFAULT.withPhotons(-1), "photons must");
        refuses(() -> SolveSettings.DEFAULT.withCausticPhotons(Integer.MAX_VALUE), "causticPhotons must");
        refuses(() -> SolveSettings.DEFAULT.withNeighbours(1), "neighbours must");
        refuses(() -> SolveSettings.DEFAULT.withMaxDepth(-1), "maxDepth must");
        refuses(() -> SolveSettings.DEFAULT.withThreads(0), "threads must");
        refuses(() -> meter.withSamples(0), "samples must");
        refuses(meter::only, "parts must");
    }

    @Test
    void meshesFromBuffers() {
        FloatBuffer positions =
                FloatBuffer.wrap(new float[] {9, 0, 0, 0, 1, 0, 0, 0, 1, 0}).position(1);
        assertThat(Mesh.of(positions, IntBuffer.wrap(new int[] {0, 1, 2})).positions())
                .startsWith(0, 0, 0, 1);
        assertThat(positions.position()).isOne();
        refuses(() -> Mesh.of(positions, IntBuffer.wrap(new int[] {0, 1, 3})), "indices[2] is 3");
    }

    @Test
    void photonsOutOfRange() {
        Photons photons = solution.globalPhotons();
        assertThatThrownBy(() -> photons.flux(photons.size(), dest))
                .isInstanceOf(IndexOutOfBoundsException.class)
                .hasMessageStartingWith("photon is");
    }

    @Test
    void useAfterClose() {
        Photons photons = solution.causticPhotons();
        Solver solver = new Solver();
        solution.close();
        solution.close();
        solver.close();
        List<ThrowingCallable> uses = List.of(
                solution::meter,
                solution::globalPhotons,
                photons::size,
                () -> solution.save(Path.of("never")),
                () -> meter.irradiance(ORIGIN, UP, dest),
                () -> meter.ambientCube(new float[3], new float[18]),
                () -> solver.solve(Rooms.lampUnderMirror()),
                () -> solver.open(Path.of("never"), Rooms.lampUnderMirror()));
        uses.forEach(use -> assertThatIllegalStateException().isThrownBy(use).withMessageEndingWith("is closed"));
    }

    private static void refuses(ThrowingCallable call, String message) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageStartingWith(message);
    }
}
