package dev.fluence.world;

import dev.fluence.geometry.Geometry;
import dev.fluence.geometry.RayCaster;
import dev.fluence.light.Lights;
import dev.fluence.parallel.Workers;
import dev.fluence.scene.Material;
import dev.fluence.scene.Scene;
import dev.fluence.shading.Finish;
import dev.fluence.shading.Perforations;
import java.util.IdentityHashMap;

/** A scene, ready for light to be traced through it. Threads share it, and each has its own {@link Walker}. */
public final class World {
    private final Geometry geometry;
    private final Finish[] finishes;
    private final Lights lights;

    public World(Scene scene, Workers workers) {
        this(scene, new Geometry(scene, workers.pool()), workers);
    }

    /** Takes the scene's geometry ready made. */
    public World(Scene scene, Geometry geometry, Workers workers) {
        this.geometry = geometry;
        IdentityHashMap<Material, Finish> known = new IdentityHashMap<>();
        finishes = geometry.surfaces().stream()
                .map(surface -> known.computeIfAbsent(surface.material(), Finish::of))
                .toArray(Finish[]::new);
        lights = new Lights(scene, geometry, workers);
    }

    public Geometry geometry() {
        return geometry;
    }

    public Lights lights() {
        return lights;
    }

    public Finish finish(int surface) {
        return finishes[surface];
    }

    public RayCaster newCaster() {
        return new RayCaster(geometry, new Perforations(geometry, finishes));
    }
}
