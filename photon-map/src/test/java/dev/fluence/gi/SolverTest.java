package dev.fluence.gi;

import static dev.fluence.gi.Rooms.GREY;
import static dev.fluence.gi.Rooms.ORIGIN;
import static dev.fluence.gi.Rooms.TINY;
import static dev.fluence.gi.Rooms.UP;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.fluence.gi.solve.Stage;
import dev.fluence.parallel.Workers;
import dev.fluence.scene.Color;
import dev.fluence.scene.Emission;
import dev.fluence.scene.Instance;
import dev.fluence.scene.Light;
import dev.fluence.scene.Material;
import dev.fluence.scene.Prototype;
import dev.fluence.scene.Scene;
import dev.fluence.scene.Sphere;
import dev.fluence.scene.Surface;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Threads, progress, cancellation, solving again, and what is left behind. */
class SolverTest {
    private static final Surface FLOOR = new Surface(Rooms.grid(4, 0, 70), GREY);
    private static final Prototype TABLE = new Prototype(
            List.of(new Surface(Rooms.grid(0.3f, 0.5f, 4), GREY), new Surface(new Sphere(UP, 0.1f), Rooms.MIRROR)));

    private final ExecutorService host = Executors.newFixedThreadPool(3, task -> new Thread(task, "host"));

    @AfterEach
    void stopTheHost() {
        host.shutdownNow();
    }

    @Test
    void noResultDependsOnTheThreadsOrTheirExecutor() throws Exception {
        Scene scene = room(2, Rooms.lamp(0, 2, 0));
        SolveSettings settings = TINY.withPhotons(10_000);
        Vector3f expected = irradiance(Rooms.solve(scene, settings.withThreads(1)));
        assertThat(irradiance(Rooms.solve(scene, settings.withThreads(5)))).isEqualTo(expected);
        assertThat(irradiance(Rooms.solve(scene, settings.withSeed(1)))).isNotEqualTo(expected);

        ExecutorService single = Executors.newSingleThreadExecutor();
        SolveSettings onSingle = settings.withThreads(4).withExecutor(single);
        assertThat(single.submit(() -> irradiance(Rooms.solve(scene, onSingle))).get())
                .isEqualTo(expected);
        single.shutdown();
        assertThat(irradiance(Rooms.solve(scene, onSingle)))
                .as("an executor that refuses")
                .isEqualTo(expected);
    }

    @Test
    void workRunsOnTheCallerAndTheHostsThreadsAlone() {
        Set<String> names = ConcurrentHashMap.newKeySet();
        AtomicInteger offers = new AtomicInteger();
        Light lamp = new Light.Custom(UP, Color.WHITE, direction -> {
            names.add(Thread.currentThread().getName());
            return 1;
        });
        SolveSettings settings = TINY.withThreads(3).withExecutor(task -> {
            offers.incrementAndGet();
            host.execute(task);
        });
        Rooms.solve(room(2, lamp), settings).meter().ambientCube(new float[12], new float[72]);
        assertThat(offers).hasPositiveValue();
        assertThat(names).isSubsetOf("host", Thread.currentThread().getName());
    }

    @Test
    void progressRisesToOneOnTheCallersThread() {
        Thread caller = Thread.currentThread();
        List<Double> reports = new ArrayList<>();
        new Solver(TINY.withPhotons(20_000).withThreads(3)).solve(Rooms.lampUnderMirror(), done -> {
            assertThat(Thread.currentThread()).isSameAs(caller);
            reports.add(done);
        });
        assertThat(reports).isSorted().endsWith(1.0).hasSizeGreaterThan(6);
    }

    @Test
    void aSolveStopsWhenCancelledInterruptedOrClosed() {
        Scene scene = Rooms.furnace(Color.gray(0.5f));
        Solver solver = new Solver(SolveSettings.DEFAULT.withPhotons(60_000_000));
        Progress impatient = new Progress() {
            private volatile double done;

            @Override
            public void report(double share) {
                done = share;
            }

            @Override
            public boolean isCancelled() {
                return done > 0.1;
            }
        };
        assertThatThrownBy(() -> solver.solve(scene, impatient)).isInstanceOf(CancellationException.class);
        assertThatThrownBy(
                        () -> solver.solve(scene, done -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThatThrownBy(() -> solver.solve(scene, done -> solver.close())).isInstanceOf(CancellationException.class);
    }

    @Test
    void aHostsExceptionReachesTheCallerAndStopsTheWorkers() throws InterruptedException {
        RuntimeException fault = new IllegalStateException("the host's own");
        AtomicInteger calls = new AtomicInteger();
        Light lamp = new Light.Custom(ORIGIN, Color.WHITE, direction -> {
            if (calls.incrementAndGet() == 50_000) {
                throw fault;
            }
            return 1;
        });
        Solver solver = new Solver(
                SolveSettings.DEFAULT.withPhotons(20_000_000).withThreads(4).withExecutor(host));
        assertThatThrownBy(() -> solver.solve(Rooms.integratingSphere(0.5f, lamp)))
                .isSameAs(fault);
        int atTheThrow = calls.get();
        Thread.sleep(50);
        assertThat(calls).hasValue(atTheThrow).hasValueLessThan(5_000_000);
        assertThatThrownBy(() -> solver.solve(Rooms.lampUnderMirror(), done -> {
                    throw fault;
                }))
                .isSameAs(fault);
    }

    @Test
    void theNextSceneTakesOverTheMeshesHierarchies() {
        Workers workers = new Workers(host, 2);
        Stage first = Stage.of(room(2, Rooms.lamp(0, 2, 0)), null, workers);
        Stage second = Stage.of(room(-1, Rooms.lamp(1, 3, 0)), first, workers);
        assertThat(second.world().geometry().placementCount()).isEqualTo(2);
        for (int i = 0; i < 2; i++) {
            assertThat(second.world().geometry().placement(i).bvh())
                    .isSameAs(first.world().geometry().placement(i).bvh());
        }
    }

    /** A new glowing surface renumbers all the others, which the hierarchies that are kept must follow. */
    @Test
    void solvingAgainGivesWhatAFreshSolveGivesWhileTheOldSolutionAnswers() {
        Solver solver = new Solver(TINY);
        Solution old = solver.solve(room(0, Rooms.lamp(0, 2, 0)));
        Vector3f shaded = irradiance(old);
        Surface bulb =
                new Surface(new Sphere(new Vector3f(0, 2, 0), 0.5f), Material.BLACK, Emission.of(Color.gray(16)));
        Scene moved = new Scene(List.of(bulb, FLOOR), room(1.5f).instances(), List.of());
        Solution fresh = solver.solve(moved, done -> assertThat(irradiance(old)).isEqualTo(shaded));
        assertThat(irradiance(fresh)).isEqualTo(irradiance(Rooms.solve(moved, TINY)));
        assertThat(old.meter().only(Part.DIRECT).irradiance(ORIGIN, UP, new Vector3f()).x)
                .isZero();
        assertThat(fresh.meter().only(Part.DIRECT).irradiance(ORIGIN, UP, new Vector3f()).x)
                .isCloseTo((float) Math.PI, withinPercentage(2));
    }

    /** Nothing holds what was closed, not even its own meter, and no thread is started. */
    @Test
    void aThousandCyclesLeaveHeapAndThreadsLevel() {
        SolveSettings settings =
                TINY.withPhotons(400).withCausticPhotons(0).withThreads(3).withExecutor(host);
        Scene scene = Rooms.furnace(Color.gray(0.5f));
        List<Meter> kept = new ArrayList<>();
        long heap = 0;
        int threads = 0;
        for (int cycle = 0; cycle < 1100; cycle++) {
            try (Solver solver = new Solver(settings);
                    Solution solution = solver.solve(scene)) {
                kept.add(solution.meter());
                solution.meter().withSamples(1).irradiance(ORIGIN, UP, new Vector3f());
            }
            if (cycle == 99) {
                heap = heapInUse();
                threads = Thread.activeCount();
            }
        }
        // An open solution holds some 100 KB, and a closed one under 1 KB.
        assertThat(heapInUse() - heap).isLessThan(3_000_000);
        assertThat(Thread.activeCount()).isLessThanOrEqualTo(threads + 1);
        assertThat(kept).hasSize(1100);
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static Scene room(float tableX, Light... lights) {
        return new Scene(
                List.of(FLOOR),
                List.of(new Instance(TABLE, new Matrix4f().translation(tableX, 0, 0))),
                List.of(lights));
    }

    private static Vector3f irradiance(Solution solution) {
        return solution.meter()
                .withSamples(64)
                .irradiance(new Vector3f(0, 0.2f, 0), new Vector3f(1, 0, 0), new Vector3f());
    }
}
