package dev.fluence.gi;

import static dev.fluence.gi.Rooms.GREY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Material;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds of every query, whatever the light is. */
class MeterTest {
    private static final Scene ROOM = Rooms.scene(
            List.of(
                    new Surface(Rooms.box(), GREY),
                    new Surface(new Sphere(new Vector3f(0, -0.5f, 0), 0.4f), Material.glass(1.5f)),
                    new Surface(Rooms.square(0.3f, 0.9f).flipped(), Material.BLACK, Emission.of(Color.gray(5)))),
            Rooms.lamp(0.5f, 0.5f, 0));
    private static final Solution SOLUTION =
            Rooms.solve(ROOM, Rooms.TINY.withPhotons(20_000).withThreads(3));
    private static final int COUNT = 300;

    private final Meter meter = SOLUTION.meter().withSamples(8);
    private final float[] onFloor = new float[3 * COUNT];
    private final float[] inAir = new float[3 * COUNT];
    private final float[] ups = new float[3 * COUNT];

    MeterTest() {
        Random random = new Random(1);
        for (int i = 0; i < ups.length; i++) {
            inAir[i] = 1.8f * random.nextFloat() - 0.9f;
            onFloor[i] = i % 3 == 1 ? -1 : inAir[i];
            ups[i] = i % 3 == 1 ? 2 : 0;
        }
    }

    @ParameterizedTest
    @EnumSource(Estimate.class)
    void batchesEqualSingleQueriesFromManyThreads(Estimate estimate) {
        Meter chosen = meter.withEstimate(estimate);
        float[] irradiances = chosen.irradiance(onFloor, ups, new float[3 * COUNT]);
        float[] radiances = chosen.radiance(inAir, onFloor, new float[3 * COUNT]);
        float[] cubes = chosen.ambientCube(inAir, new float[18 * COUNT]);
        float[] harmonics = chosen.sphericalHarmonics(inAir, new float[27 * COUNT]);
        IntStream.range(0, COUNT).parallel().forEach(i -> {
            assertThat(chosen.irradiance(at(onFloor, i), at(ups, i), new Vector3f()))
                    .isEqualTo(at(irradiances, i));
            assertThat(chosen.radiance(at(inAir, i), at(onFloor, i), new Vector3f()))
                    .isEqualTo(at(radiances, i));
            assertThat(chosen.ambientCube(at(inAir, i), new float[18]))
                    .isEqualTo(Arrays.copyOfRange(cubes, 18 * i, 18 * i + 18));
            assertThat(chosen.sphericalHarmonics(at(inAir, i), new float[27]))
                    .isEqualTo(Arrays.copyOfRange(harmonics, 27 * i, 27 * i + 27));
        });
    }

    @ParameterizedTest
    @EnumSource(Estimate.class)
    void thePartsAddUpToTheWhole(Estimate estimate) {
        Meter whole = meter.withEstimate(estimate);
        float[] rest = measure(whole);
        for (Part part : Part.values()) {
            float[] share = measure(whole.only(part));
            assertThat(IntStream.range(0, share.length)
                            .mapToDouble(i -> share[i])
                            .sum())
                    .isPositive();
            for (int i = 0; i < rest.length; i++) {
                rest[i] -= share[i];
            }
        }
        assertThat(rest).containsExactly(new float[rest.length], within(1e-4f));
    }

    @Test
    void seedsGiveOtherAnswers() {
        assertThat(measure(meter.withSeed(1))).isNotEqualTo(measure(meter)).isEqualTo(measure(meter.withSeed(1)));
    }

    /** Vector code allocates until it is compiled, so the rounds go on until that has happened. */
    @Test
    void queriesAllocateNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Meter[] meters = Arrays.stream(Estimate.values())
                .map(meter.withSamples(2)::withEstimate)
                .toArray(Meter[]::new);
        Vector3f point = new Vector3f();
        Vector3f dest = new Vector3f();
        float[] cube = new float[Meter.CUBE_SIZE];
        float[] harmonics = new float[Meter.HARMONICS_SIZE];
        long allocated = Long.MAX_VALUE;
        for (int round = 0; round < 2000 && allocated > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < COUNT; i++) {
                Meter chosen = meters[i % meters.length];
                chosen.irradiance(point.set(onFloor[3 * i], -1, onFloor[3 * i + 2]), Rooms.UP, dest);
                chosen.radiance(Rooms.ORIGIN, point, dest);
                chosen.ambientCube(point.mul(0.9f), cube);
                chosen.sphericalHarmonics(point, harmonics);
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).isZero();
    }

    private float[] measure(Meter chosen) {
        float[] all = Arrays.copyOf(chosen.irradiance(onFloor, ups, new float[3 * COUNT]), 24 * COUNT);
        System.arraycopy(chosen.radiance(inAir, onFloor, new float[3 * COUNT]), 0, all, 3 * COUNT, 3 * COUNT);
        System.arraycopy(chosen.ambientCube(inAir, new float[18 * COUNT]), 0, all, 6 * COUNT, 18 * COUNT);
        return all;
    }

    private static Vector3f at(float[] vectors, int i) {
        return new Vector3f(vectors[3 * i], vectors[3 * i + 1], vectors[3 * i + 2]);
    }
}
