package dev.fluence.benchmarks.render;

import dev.fluence.geometry.FastestLanes;
import dev.fluence.scene.Mesh;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.IntStream;

/** Casts the same incoherent rays at the same mesh with Fluence and with Embree, and compares speed and answers. */
final class RayRace {
    private static final int RAYS = 300_000;
    private static final int ROUNDS = 5;
    private static final int MOST_WAITS = 200;
    private static final float SAME_DISTANCE = 1e-4f;
    // Embree's default test is not watertight, and a ray that grazes an edge may fall either way.
    private static final int MOST_DIFFERENCES = RAYS / 10_000;

    private RayRace() {}

    static void run(String rival) throws IOException, InterruptedException {
        FastestLanes.warmUp();
        for (int waited = 0; waited < MOST_WAITS && !FastestLanes.isVector(); waited++) {
            Thread.sleep(100);
        }
        System.out.println("Incoherent rays, one thread, " + (FastestLanes.isVector() ? "vector" : "scalar")
                + " code, best of " + ROUNDS + " rounds");
        System.out.println("triangles  query    Fluence M/s  Embree M/s  ratio  hit  answers that differ");
        Caster fluence = new Fluence();
        try (Embree embree = new Embree(rival)) {
            for (int triangles : new int[] {48, 3000, 1_000_000}) {
                Mesh mesh = Rock.mesh(triangles);
                float[] rays = Rock.rays(mesh, RAYS);
                fluence.load(mesh, rays);
                embree.load(mesh, rays);
                race(fluence, embree, mesh, false);
                race(fluence, embree, mesh, true);
            }
        }
    }

    private static void race(Caster fluence, Caster embree, Mesh mesh, boolean anyWillDo) throws IOException {
        float[] ours = new float[RAYS];
        float[] theirs = new float[RAYS];
        double ourTime = Double.POSITIVE_INFINITY;
        double theirTime = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            ourTime = Math.min(ourTime, fluence.cast(anyWillDo, ours));
            theirTime = Math.min(theirTime, embree.cast(anyWillDo, theirs));
        }
        long hits =
                IntStream.range(0, RAYS).filter(i -> Float.isFinite(ours[i])).count();
        long differences = IntStream.range(0, RAYS)
                .filter(i -> ours[i] != theirs[i] && !(Math.abs(ours[i] - theirs[i]) < SAME_DISTANCE))
                .count();
        System.out.printf(
                Locale.ROOT,
                "%9d  %-7s  %11.2f  %10.2f  %5.2f  %2d%%  %d%n",
                mesh.triangleCount(),
                anyWillDo ? "shadow" : "nearest",
                1e-6 * RAYS / ourTime,
                1e-6 * RAYS / theirTime,
                theirTime / ourTime,
                100 * hits / RAYS,
                differences);
        if (differences > MOST_DIFFERENCES) {
            throw new IllegalStateException("Fluence and Embree disagree on " + differences + " rays");
        }
    }
}
