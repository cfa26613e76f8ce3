package dev.fluence.gi;

import dev.fluence.gi.device.DeviceMeter;
import dev.fluence.gi.device.DeviceScene;
import dev.fluence.gi.device.Venue;
import dev.fluence.gi.estimate.Gauge;
import dev.fluence.gi.estimate.Gauges;
import dev.fluence.gi.solve.Recipe;
import dev.fluence.gi.solve.Stage;
import dev.fluence.gi.store.MapFile;
import dev.fluence.gi.store.Maps;
import dev.fluence.gi.store.SceneDigest;
import dev.fluence.parallel.Workers;
import dev.fluence.scene.Scene;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The light in one scene, as photon maps. It never changes, and any number of threads may use it at once. */
public final class Solution implements AutoCloseable {
    /** All that is large, so that closing lets go of it at one stroke. */
    record Contents(
            Scene scene,
            Maps maps,
            Gauges gauges,
            Venue venue,
            @Nullable DeviceMeter deviceMeter) {}

    private final SolveSettings settings;
    private final Map<String, Duration> times;
    private final Meter meter = new Meter(this);
    private volatile @Nullable Contents contents;

    Solution(Stage stage, Maps maps, Venue venue, SolveSettings settings, Map<String, Duration> times) {
        this.settings = settings;
        this.times = times;
        Recipe recipe = settings.recipe();
        Gauges gauges = new Gauges(() -> new Gauge(stage.world(), maps, recipe.neighbours(), recipe.kernel()));
        DeviceScene onDevice = venue.scene();
        DeviceMeter deviceMeter = onDevice == null ? null : new DeviceMeter(onDevice, maps, recipe);
        contents = new Contents(stage.scene(), maps, gauges, venue, deviceMeter);
    }

    /** Returns the meter that measures all the light, by a final gather of 1,024 samples. */
    public Meter meter() {
        checkOpen();
        return meter;
    }

    /** Returns the global map: photons of every {@link Part}, which together carry all the light. */
    public Photons globalPhotons() {
        checkOpen();
        return new Photons(() -> contents().maps.global());
    }

    /** Returns the caustic map: the {@link Part#CAUSTIC} light again, in finer grain, but for that of a uniform sky. */
    public Photons causticPhotons() {
        checkOpen();
        return new Photons(() -> contents().maps.caustic());
    }

    /** Returns the {@linkplain SolveSettings#withMaxDepth depth} that it was solved to. */
    public int maxDepth() {
        return contents().maps.maxDepth();
    }

    /** Returns where it works, and why there, for people to read. */
    public String device() {
        return contents().venue.reason();
    }

    /** Returns the wall time of each step of the solve, in order and for people to read; none, if it came from a file. */
    public Map<String, Duration> times() {
        checkOpen();
        return times;
    }

    /** Writes the maps to a file for {@link Solver#open}. An existing file is replaced only when the new one is whole. */
    public void save(Path file) throws IOException {
        Contents saved = contents();
        MapFile.write(Objects.requireNonNull(file, "file"), saved.maps, SceneDigest.of(saved.scene));
    }

    /**
     * Lets go of the maps, and frees the device. A query that has begun ends normally; any later use of this solution, its meters or its photons
     * throws {@link IllegalStateException}. A file stays mapped until the garbage collector next finds it unused.
     */
    @Override
    public void close() {
        Contents open = contents;
        contents = null;
        if (open != null) {
            open.venue.close();
        }
    }

    Contents contents() {
        Contents open = contents;
        if (open == null) {
            throw new IllegalStateException("this solution is closed");
        }
        return open;
    }

    private void checkOpen() {
        contents();
    }

    Workers newWorkers() {
        return settings.newWorkers(() -> false);
    }
}
