package dev.fluence.gi;

import dev.fluence.gi.device.Venue;
import dev.fluence.gi.solve.Aims;
import dev.fluence.gi.solve.Job;
import dev.fluence.gi.solve.MapMaker;
import dev.fluence.gi.solve.Stage;
import dev.fluence.gi.store.MapFile;
import dev.fluence.gi.store.Maps;
import dev.fluence.gi.store.SceneDigest;
import dev.fluence.parallel.Workers;
import dev.fluence.photon.aim.Aim;
import dev.fluence.render.RenderContext;
import dev.fluence.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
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
     * hierarchies, and takes the render's depth and seed in place of those in {@code settings}. When the render is stopped,
     * so are its solves and batches.
     */
    public Solver(SolveSettings settings, RenderContext render) {
        this(settings.within(render));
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
     * @throws dev.fluence.kernels.DeviceException if a device that was asked for by name cannot be had, or cannot take the
     *     scene, or if a device fails
     */
    public Solution solve(Scene scene, Progress progress) {
        Objects.requireNonNull(scene, "scene");
        Objects.requireNonNull(progress, "progress");
        checkOpen();
        Workers workers = settings.newWorkers(() -> closed || progress.isCancelled());
        Job job = new Job(workers, progress::report);
        Stage stage = job.step("prepare scene", 10, () -> stage(scene, workers));
        Aims aims = job.step("aim", 2, () -> Aims.of(stage, settings.recipe().seed()));
        return solution(
                stage,
                aims.all(),
                job.times(),
                venue -> MapMaker.make(
                        stage.world(), aims, settings.recipe(), job, venue.newEngine(stage.world(), job)));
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
        return solution(stage(scene, settings.newWorkers(() -> closed)), List.of(), Map.of(), venue -> maps);
    }

    /** Cancels any solve, and lets go of what the solver holds. Its solutions stay open. */
    @Override
    public void close() {
        closed = true;
        synchronized (this) {
            last = null;
        }
    }

    private Solution solution(Stage stage, List<Aim> aims, Map<String, Duration> times, Function<Venue, Maps> maker) {
        Venue venue = Venue.open(settings.device(), stage, aims);
        try {
            return new Solution(stage, maker.apply(venue), venue, settings, times);
        } catch (RuntimeException | Error e) {
            try (venue) {
                throw e;
            }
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
