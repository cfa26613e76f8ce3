package dev.fluence.render;

import dev.fluence.parallel.Workers;
import dev.fluence.scene.Scene;
import dev.fluence.scene.View;

/** What an integrator is given to work with. */
public final class RenderContext {
    private final Scene scene;
    private final View view;
    private final RenderSettings settings;
    private final Workers workers;
    private final Statistics statistics = new Statistics();

    RenderContext(Scene scene, View view, RenderSettings settings, Workers workers) {
        this.scene = scene;
        this.view = view;
        this.settings = settings;
        this.workers = workers;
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
}
