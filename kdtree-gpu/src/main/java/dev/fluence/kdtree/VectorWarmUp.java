package dev.fluence.kdtree;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Decides when queries change from the scalar sieve to the vector one. Until the optimising compiler has got to it, vector
 * code allocates at every step and is a hundred times slower, and in a busy young JVM that can last for seconds. So queries
 * begin scalar, and now and then one of them stops for a short race of the twins. The races make the vector code hot. Both
 * twins give the same bits, so no result shows when the change came.
 */
final class VectorWarmUp {
    /** A walk ticks once in this many queries. */
    static final int QUERIES_IN_A_TICK = 128;

    /** A program with fewer queries would not earn back the cost of loading and compiling the vector code. */
    private static final int TICKS_BEFORE_RACING = 200_000 / QUERIES_IN_A_TICK;

    private static final int LAPS = 32;

    /** HotSpot takes a method up after 5,000 calls. Later races grow rarer, as some JVMs never will. */
    private static final int EAGER_RACES = 6400 / LAPS;

    /** One win may be luck: the thread may have been paused while the scalar twin ran. */
    private static final int WINS_NEEDED = 3;

    private static final float[] TRACK = new float[PackedIndex.TREELET_FLOATS + LAPS];
    private static final AtomicLong TICKS_TO_RACE = new AtomicLong(TICKS_BEFORE_RACING);
    private static final Lock RACING = new ReentrantLock();

    private static volatile boolean won;
    private static long races;
    private static int wins;

    /** Keeps the compiler from dropping a race's work. */
    @SuppressWarnings("UnusedVariable")
    private static int sink;

    private VectorWarmUp() {}

    /** A new sieve of the kind that is faster as of now. */
    static Sieve newSieve() {
        return won ? new VectorSieve() : new Sieve();
    }

    /** Counts a tick of scalar queries, holds a race if one is due, and returns the sieve to go on with. */
    static Sieve tick(Sieve scalar) {
        if (!won && TICKS_TO_RACE.decrementAndGet() <= 0 && RACING.tryLock()) {
            try {
                TICKS_TO_RACE.set(hasVectors() ? race() : Long.MAX_VALUE);
            } finally {
                RACING.unlock();
            }
        }
        return won ? newSieve() : scalar;
    }

    private static boolean hasVectors() {
        return ModuleLayer.boot()
                        .findModule("jdk.incubator.vector")
                        .filter(VectorWarmUp.class.getModule()::canRead)
                        .isPresent()
                && VectorSieve.isFast();
    }

    /** Returns the number of ticks until the next race. */
    private static long race() {
        wins = nanoseconds(new VectorSieve()) < nanoseconds(new Sieve()) ? wins + 1 : 0;
        if (wins >= WINS_NEEDED) {
            won = true;
        }
        return wins > 0 ? 1 : 1 + Math.max(0, ++races - EAGER_RACES) / 2;
    }

    private static long nanoseconds(Sieve sieve) {
        long start = System.nanoTime();
        for (int lap = 0; lap < LAPS; lap++) {
            sink += sieve.treelet(TRACK, lap) + sieve.group(TRACK, lap);
        }
        return System.nanoTime() - start;
    }
}
