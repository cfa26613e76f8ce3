package dev.fluence.gi;

import dev.fluence.gi.solve.CpuEngine;
import dev.fluence.gi.solve.Job;
import dev.fluence.gi.solve.MapMaker;
import dev.fluence.gi.solve.Stage;
import dev.fluence.gi.store.MapFile;
import dev.fluence.gi.store.Maps;
import dev.fluence.gi.store.SceneDigest;
import dev.fluence.parallel.Workers;
import dev.fluence.render.RenderContext;
import dev.fluence.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Turns scenes into {@link Solution}s. Any thread may use it, and it starts no thread of its own.
 *
 * <p>It remembers the last scene's ray-casting hierarchies. To change a light or a material, or to move an instance,
 * solve a new {@link Scene} that holds the same {@link dev.fluence.scene.Mesh} objects: their hierarchies are not built
 * again. Earlier solutions go on answering, during that solve and after it.
 */
public final class Solver implements AutoCloseable {
    private final SolveSettings settings;
    private @Nullable Stage last;
    private volatile boolean closed;

    /** Makes a solver with the {@linkplain SolveSettings#DEFAULT default settings}. */
    public Solver() {
        this(SolveSettings.DEFAULT);
    }

    /** Makes a solver. */
    public Solver(SolveSettings settings) {
        this.settings = Objects.requireNonNull(settings, "settings");
    }

    /**
     * Makes a solver for an {@link dev.fluence.render.Integrator}. It shares the render's threads and its scene's
     * hierarchies, and takes the render's depth and seed in place of those in {@code settings}.
     */
    public Solver(SolveSettings settings, RenderContext render) {
        this(settings.withExecutor(render.workers().pool())
                .withThreads(render.settings().threads())
                .withMaxDepth(render.settings().maxDepth())
                .withSeed(render.settings().seed()));
        last = new Stage(render.scene(), render.world());
    }

    /** Solves a scene with nobody watching. See {@link #solve(Scene, Progress)}. */
    public Solution solve(Scene scene) {
        return solve(scene, done -> {});
    }

    /**
     * Traces a scene's photons and builds their maps. The result depends on the scene and the settings alone. However
     * this returns, no thread is still at work on it.
     *
     * @throws CancellationException if {@code progress} asks for it, the calling thread is interrupted, or this solver is
     *     closed meanwhile
     */
    public Solution solve(Scene scene, Progress progress) {
        Objects.requireNonNull(scene, "scene");
        Objects.requireNonNull(progress, "progress");
        checkOpen();
        Thread caller = Thread.currentThread();
        Workers workers = settings.newWorkers();
        workers.cancelWhen(() -> closed || caller.isInterrupted() || progress.isCancelled());
        Job job = new Job(workers, progress::report);
        Stage stage = job.step("prepare scene", 10, () -> stage(scene, workers));
        Maps maps = MapMaker.make(stage, settings.recipe(), job, new CpuEngine(stage.world(), job));
        return new Solution(stage, maps, settings, "cpu", job.times());
    }

    /**
     * Opens a file that {@link Solution#save} wrote. Its photons are mapped into memory, not read onto the heap. The depth
     * is the file's; the neighbours, the filter and the threads of queries are this solver's.
     *
     * @param scene must equal the one that was solved, in every value
     * @throws IOException if the file is truncated, damaged, of a newer version or of another scene; the message names it
     */
    public Solution open(Path file, Scene scene) throws IOException {
        Objects.requireNonNull(file, "file");
        Objects.requireNonNull(scene, "scene");
        checkOpen();
        Maps maps = MapFile.open(file, SceneDigest.of(scene));
        return new Solution(stage(scene, settings.newWorkers()), maps, settings, "cpu", Map.of());
    }

    /** Cancels any solve, and lets go of what the solver holds. Its solutions stay open. */
    @Override
    public void close() {
        closed = true;
        synchronized (this) {
            last = null;
        }
    }

    private synchronized Stage stage(Scene scene, Workers workers) {
        Stage stage = Stage.of(scene, last, workers);
        last = closed ? null : stage;
        return stage;
    }

    private void checkOpen() {
        if (closed) {
            throw new IllegalStateException("this solver is closed");
        }
    }
}
