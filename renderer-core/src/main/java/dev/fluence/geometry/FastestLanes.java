package dev.fluence.geometry;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Chooses between the scalar and the vector tests. Vector code is a hundred times slower until the optimising compiler
 * has seen to it, and some JVMs never do. So rays start on scalar code, while a spare thread exercises the vector code
 * until it proves fast. Both find the same hits, so the moment of the change does not show in the picture.
 */
public final class FastestLanes {
    private static final int CALLS = 32;
    // Compiled, one call of each test takes some 50 ns in all; otherwise, over 5,000.
    private static final long FAST_NANOS = 500 * CALLS;
    // The compiler takes a method up after 5,000 calls. From then on we only keep it from losing interest.
    private static final int BUSY_ROUNDS = 6400 / CALLS;
    private static final long PAUSE_NANOS = 4_000_000;
    private static final int MOST_ROUNDS = 10_000;

    private static final AtomicBoolean STARTED = new AtomicBoolean();
    private static volatile Lanes now = new ScalarLanes();

    private FastestLanes() {}

    /** Starts the exercise, unless it has been started, and returns at once. */
    public static void warmUp() {
        if (!STARTED.getAndSet(true)
                && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()) {
            Thread thread = new Thread(FastestLanes::exercise, "fluence-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Returns whether rays have moved to the vector code. */
    public static boolean isVector() {
        return !(now instanceof ScalarLanes);
    }

    static Lanes now() {
        return now;
    }

    private static void exercise() {
        if (!VectorLanes.suitsProcessor()) {
            return;
        }
        Lanes vector = new VectorLanes();
        PreparedRay ray = new PreparedRay();
        float[] zeros = new float[Bvh.PACKET_SIZE];
        for (int round = 0; round < MOST_ROUNDS; round++) {
            long start = System.nanoTime();
            for (int call = 0; call < CALLS; call++) {
                vector.hitBoxes(zeros, 0, ray, 0);
                vector.next(ray.ranks, 0, vector.hitTriangles(zeros, 0, ray, 0));
            }
            if (System.nanoTime() - start < FAST_NANOS) {
                now = vector;
                return;
            }
            if (round >= BUSY_ROUNDS) {
                LockSupport.parkNanos(PAUSE_NANOS);
            }
        }
    }
}
