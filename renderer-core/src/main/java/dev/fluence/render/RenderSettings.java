package dev.fluence.render;

import java.util.HashMap;
import java.util.Map;

/** What to compute and with how many threads. Immutable: each {@code with} method returns a changed copy. */
public final class RenderSettings {
    /** Five bounces, seed 0, all cores, no layers. */
    public static final RenderSettings DEFAULT =
            new RenderSettings(5, 0, Runtime.getRuntime().availableProcessors(), false, Map.of());

    private static final int MAX_THREADS = 4096;

    private final int maxDepth;
    private final long seed;
    private final int threads;
    private final boolean layers;
    private final Map<String, String> options;

    private RenderSettings(int maxDepth, long seed, int threads, boolean layers, Map<String, String> options) {
        this.maxDepth = maxDepth;
        this.seed = seed;
        this.threads = threads;
        this.layers = layers;
        this.options = Map.copyOf(options);
    }

    /** Sets how often light may scatter on its way to the camera: 0 shows the lights, 1 adds direct lighting. */
    public RenderSettings withMaxDepth(int maxDepth) {
        if (maxDepth < 0) {
            throw new IllegalArgumentException("maxDepth must be 0 or more, but is " + maxDepth);
        }
        return new RenderSettings(maxDepth, seed, threads, layers, options);
    }

    public RenderSettings withSeed(long seed) {
        return new RenderSettings(maxDepth, seed, threads, layers, options);
    }

    /** Sets the number of threads. It does not change the picture. */
    public RenderSettings withThreads(int threads) {
        if (threads < 1 || threads > MAX_THREADS) {
            throw new IllegalArgumentException("threads must be from 1 to " + MAX_THREADS + ", but is " + threads);
        }
        return new RenderSettings(maxDepth, seed, threads, layers, options);
    }

    /** Sets whether the film keeps every {@link Layer}. */
    public RenderSettings withLayers(boolean layers) {
        return new RenderSettings(maxDepth, seed, threads, layers, options);
    }

    /** Sets one of the integrator's own {@linkplain Integrator#options() options}. */
    public RenderSettings withOption(String name, String value) {
        Map<String, String> changed = new HashMap<>(options);
        changed.put(name, value);
        return new RenderSettings(maxDepth, seed, threads, layers, changed);
    }

    public int maxDepth() {
        return maxDepth;
    }

    public long seed() {
        return seed;
    }

    public int threads() {
        return threads;
    }

    public boolean layers() {
        return layers;
    }

    public Map<String, String> options() {
        return options;
    }
}
