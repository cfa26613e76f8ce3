package dev.fluence.render;

import dev.fluence.camera.Sensor;
import dev.fluence.geometry.Ray;
import dev.fluence.parallel.Workers;
import dev.fluence.sampling.Hash;
import dev.fluence.sampling.Sampler;
import dev.fluence.scene.Scene;
import dev.fluence.scene.View;
import dev.fluence.world.World;

/** What an integrator is given to work with. */
public final class RenderContext {
    private final Scene scene;
    private final View view;
    private final RenderSettings settings;
    private final Workers workers;
    private final World world;
    private final Sensor sensor;
    private final Statistics statistics;

    RenderContext(Scene scene, View view, RenderSettings settings, Workers workers) {
        this.scene = scene;
        this.view = view;
        this.settings = settings;
        this.workers = workers;
        this.statistics = new Statistics();
        this.world = statistics.measure("prepare scene", () -> new World(scene, workers));
        this.sensor = Sensor.of(view);
    }

    /** Shares all that another context has prepared. */
    RenderContext(RenderContext other, RenderSettings settings) {
        this.scene = other.scene;
        this.view = other.view;
        this.settings = settings;
        this.workers = other.workers;
        this.statistics = other.statistics;
        this.world = other.world;
        this.sensor = other.sensor;
    }

    public Scene scene() {
        return scene;
    }

    public View view() {
        return view;
    }

    public RenderSettings settings() {
        return settings;
    }

    public Statistics statistics() {
        return statistics;
    }

    /**
     * Gives one camera ray for each pixel in some rows of the view's crop, at 3 floats each. The rays of all passes together
     * cover the lens and each pixel's filter, and all have the same weight.
     *
     * @param top the first row; the arrays' length says how many follow
     */
    public void cameraRays(long pass, int top, float[] origins, float[] directions) {
        int width = sensor.width();
        int rows = origins.length / (3 * width);
        if (origins.length != 3 * width * rows || directions.length != origins.length) {
            throw new IllegalArgumentException("origins and directions need " + 3 * width + " numbers a row, but have "
                    + origins.length + " and " + directions.length);
        }
        if (top < 0 || top > sensor.height() - rows) {
            throw new IllegalArgumentException(
                    "top is " + top + ", and " + rows + " rows from there leave the picture's " + sensor.height());
        }
        int key = Hash.stream(settings.seed(), 0);
        workers.forEach(rows, (worker, row) -> {
            Sampler sampler = new Sampler();
            Ray ray = new Ray();
            for (int x = 0; x < width; x++) {
                sampler.start(Hash.combine(key, (top + row) * width + x), pass);
                sensor.sampleRay(x, top + row, sampler, ray);
                for (int axis = 0; axis < 3; axis++) {
                    origins[3 * (row * width + x) + axis] = ray.origin.get(axis);
                    directions[3 * (row * width + x) + axis] = ray.direction.get(axis);
                }
            }
        });
    }

    /** Returns the render's threads. For Fluence's own modules: the type is not exported. */
    public Workers workers() {
        return workers;
    }

    /** Returns the scene, ready for rays. For Fluence's own modules: the type is not exported. */
    public World world() {
        return world;
    }

    /** Returns the view, ready to make rays. For Fluence's own modules: the type is not exported. */
    public Sensor sensor() {
        return sensor;
    }
}
