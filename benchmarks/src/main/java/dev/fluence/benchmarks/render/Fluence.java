package dev.fluence.benchmarks.render;

import dev.fluence.geometry.Hit;
import dev.fluence.geometry.Ray;
import dev.fluence.geometry.RayCaster;
import dev.fluence.parallel.Workers;
import dev.fluence.scene.Mesh;
import dev.fluence.scene.Scene;
import dev.fluence.world.World;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;

/** Our side of the ray race, set up as a render sets it up. */
final class Fluence implements Caster {
    private static final int BATCH = 256;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Ray ray = new Ray();
    private final Hit hit = new Hit();
    private RayCaster caster =
            world(new Scene(List.of(), List.of(), List.of()), 1).newCaster();
    private float[] rays = {};

    static World world(Scene scene, int threads) {
        try (Workers workers = new Workers(threads)) {
            return new World(scene, workers);
        }
    }

    @Override
    public void load(Mesh mesh, float[] rays) {
        this.rays = rays;
        caster = world(new Scene(List.of(Rock.surface(mesh)), List.of(), List.of()), 1)
                .newCaster();
    }

    @Override
    public double cast(boolean anyWillDo, float[] answers) {
        long start = THREADS.getCurrentThreadCpuTime();
        for (int first = 0; first < answers.length; first += BATCH) {
            castBatch(first, anyWillDo, answers);
        }
        return 1e-9 * (THREADS.getCurrentThreadCpuTime() - start);
    }

    private void castBatch(int first, boolean anyWillDo, float[] answers) {
        for (int i = first; i < Math.min(first + BATCH, answers.length); i++) {
            ray.origin.set(rays[6 * i], rays[6 * i + 1], rays[6 * i + 2]);
            ray.direction.set(rays[6 * i + 3], rays[6 * i + 4], rays[6 * i + 5]);
            if (anyWillDo) {
                answers[i] = caster.isBlocked(ray) ? 0 : Float.POSITIVE_INFINITY;
            } else {
                answers[i] = caster.intersect(ray, hit) ? hit.distance : Float.POSITIVE_INFINITY;
            }
        }
    }
}
