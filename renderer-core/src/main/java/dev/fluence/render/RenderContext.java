package dev.fluence.render;

import dev.fluence.camera.Sensor;
import dev.fluence.parallel.Workers;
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
