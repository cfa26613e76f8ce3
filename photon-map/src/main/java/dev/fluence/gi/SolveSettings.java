package dev.fluence.gi;

import dev.fluence.gi.solve.Recipe;
import dev.fluence.parallel.Workers;
import dev.fluence.render.RenderContext;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** What to solve for, and where. Immutable: each {@code with} method returns a changed copy. */
public final class SolveSettings {
    /** A million photons in each map, 64 in an estimate, 64 bounces, seed 0, and all cores of the CPU. */
    public static final SolveSettings DEFAULT = new SolveSettings();

    private static final int MAX_PHOTONS = 60_000_000;
    private static final int MAX_NEIGHBOURS = 1 << 16;
    private static final int MAX_THREADS = 4096;

    // They change only in a fresh copy, before anyone else has it.
    private int photons = 1_000_000;
    private int causticPhotons = 1_000_000;
    private int neighbours = 64;
    private Filter filter = Filter.EPANECHNIKOV;
    private int maxDepth = 64;
    private long seed;
    private Executor executor = ForkJoinPool.commonPool();
    private int threads = Runtime.getRuntime().availableProcessors();
    private String device = "cpu";
    private Runnable checkCancelled = () -> {};

    private SolveSettings() {}

    /** Sets about how many photons the global map stores, up to 60 million. It has fewer if most light leaves the scene. */
    public SolveSettings withPhotons(int photons) {
        Arguments.inRange(photons, 0, MAX_PHOTONS, "photons");
        return with(copy -> copy.photons = photons);
    }

    /** Sets about how many the caustic map stores. A scene with no mirror or smooth glass has none, and pays nothing. */
    public SolveSettings withCausticPhotons(int causticPhotons) {
        Arguments.inRange(causticPhotons, 0, MAX_PHOTONS, "causticPhotons");
        return with(copy -> copy.causticPhotons = causticPhotons);
    }

    /** Sets how many photons an estimate takes: the k of k nearest. More give less noise, and more blur. */
    public SolveSettings withNeighbours(int neighbours) {
        Arguments.inRange(neighbours, 2, MAX_NEIGHBOURS, "neighbours");
        return with(copy -> copy.neighbours = neighbours);
    }

    /** Sets how an estimate weighs its photons. The default is {@link Filter#EPANECHNIKOV}. */
    public SolveSettings withFilter(Filter filter) {
        Objects.requireNonNull(filter, "filter");
        return with(copy -> copy.filter = filter);
    }

    /** Sets how often light may scatter, with the surface that is measured counted: 1 gives direct light alone. */
    public SolveSettings withMaxDepth(int maxDepth) {
        Arguments.inRange(maxDepth, 0, Integer.MAX_VALUE, "maxDepth");
        return with(copy -> copy.maxDepth = maxDepth);
    }

    /** Picks the photons' random numbers. */
    public SolveSettings withSeed(long seed) {
        return with(copy -> copy.seed = seed);
    }

    /** Sets how many threads share a solve or a batch of queries, the caller's included. No result depends on it. */
    public SolveSettings withThreads(int threads) {
        Arguments.inRange(threads, 1, MAX_THREADS, "threads");
        return with(copy -> copy.threads = threads);
    }

    /**
     * Sets where the threads beside the caller's come from; the default is the common fork-join pool. The executor may be
     * busy, may refuse tasks, and may be the one that the caller runs on. It is never shut down.
     */
    public SolveSettings withExecutor(Executor executor) {
        Objects.requireNonNull(executor, "executor");
        return with(copy -> copy.executor = executor);
    }

    /**
     * Sets where to work: {@code cpu} (the default, which loads no native library), {@code cuda}, {@code cuda:N},
     * {@code opencl}, {@code opencl:N}, or {@code auto} for a GPU if there is one that can take the scene.
     *
     * <p>A device traces the photons, builds their trees, and answers batches of irradiance and radiance by
     * {@link Estimate#FINAL_GATHER}. The CPU does the rest. Each solution holds its device until it is closed.
     */
    public SolveSettings withDevice(String device) {
        if (!Objects.requireNonNull(device, "device").matches("auto|cpu|(cuda|opencl)(:[0-9]{1,9})?")) {
            throw new IllegalArgumentException(
                    "device must be auto, cpu, cuda[:N] or opencl[:N], but is \"" + device + "\"");
        }
        return with(copy -> copy.device = device);
    }

    /** Returns these settings with a render's threads, depth and seed, and with its way of being stopped. */
    SolveSettings within(RenderContext render) {
        return with(copy -> {
            copy.executor = render.workers().pool();
            copy.checkCancelled = render.workers()::checkCancelled;
            copy.threads = render.settings().threads();
            copy.maxDepth = render.settings().maxDepth();
            copy.seed = render.settings().seed();
        });
    }

    String device() {
        return device;
    }

    Recipe recipe() {
        return new Recipe(photons, causticPhotons, neighbours, filter.kernel, maxDepth, seed);
    }

    /** Returns workers for the calling thread, which give up if it is interrupted, or on one more condition. */
    Workers newWorkers(BooleanSupplier cancelled) {
        Thread caller = Thread.currentThread();
        Workers workers = new Workers(threads == 1 ? Runnable::run : executor, threads);
        workers.cancelWhen(() -> {
            checkCancelled.run();
            return caller.isInterrupted() || cancelled.getAsBoolean();
        });
        return workers;
    }

    private SolveSettings with(Consumer<SolveSettings> change) {
        SolveSettings copy = new SolveSettings();
        copy.photons = photons;
        copy.causticPhotons = causticPhotons;
        copy.neighbours = neighbours;
        copy.filter = filter;
        copy.maxDepth = maxDepth;
        copy.seed = seed;
        copy.executor = executor;
        copy.threads = threads;
        copy.device = device;
        copy.checkCancelled = checkCancelled;
        change.accept(copy);
        return copy;
    }
}
