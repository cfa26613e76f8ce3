package dev.fluence.benchmarks.gi;

import dev.fluence.gi.Estimate;
import dev.fluence.gi.Meter;
import dev.fluence.gi.Solution;
import dev.fluence.gi.SolveSettings;
import dev.fluence.gi.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.joml.Vector3f;

/** Times a solve of the Cornell box, each kind of query on one thread, and the opening of a large saved map. */
public final class EmbeddingBenchmark {
    private static final int ROUNDS = 5;

    private EmbeddingBenchmark() {}

    /** With {@code --quick}, the large map has one million photons, not ten. */
    public static void main(String[] args) throws IOException {
        timeQueries();
        timeOpening(List.of(args).contains("--quick") ? 1_000_000 : 10_000_000);
    }

    private static void timeQueries() {
        try (Solver solver = new Solver()) {
            double seconds = bestSeconds(() -> solver.solve(CornellBox.scene()).close());
            print("solve with the default settings, all cores: %.2f s", seconds);
            // The queries come from other photons, so that none lies exactly on one of the map's.
            Solution other = new Solver(SolveSettings.DEFAULT.withSeed(1)).solve(CornellBox.scene());
            Meter meter = solver.solve(CornellBox.scene()).meter();
            for (Estimate estimate : Estimate.values()) {
                int count =
                        estimate == Estimate.FINAL_GATHER ? 200 : estimate == Estimate.PRECOMPUTED ? 500_000 : 50_000;
                print(
                        "irradiance, %s, one thread: %,.0f a second at random points, %,.0f at neighbouring ones",
                        estimate,
                        rate(meter.withEstimate(estimate), Queries.atRandom(other.globalPhotons(), count)),
                        rate(meter.withEstimate(estimate), Queries.inOrder(other.globalPhotons(), count)));
            }
        }
    }

    private static void timeOpening(int photons) throws IOException {
        Path file = Files.createTempFile("fluence", ".fpm");
        try (Solver solver = new Solver(SolveSettings.DEFAULT.withPhotons(photons))) {
            long start = System.nanoTime();
            Solution made = solver.solve(CornellBox.scene());
            double making = secondsSince(start);
            made.save(file);
            print("%,d photons, %d MB: made in %.2f s", made.globalPhotons().size(), Files.size(file) >> 20, making);
            made.close();

            start = System.nanoTime();
            Solution opened = solver.open(file, CornellBox.scene());
            double opening = secondsSince(start);
            opened.meter().irradiance(new Vector3f(0, 0, 0.9f), new Vector3f(0, 1, 0), new Vector3f());
            double answering = secondsSince(start);
            print("  opened and checked in %.3f s, 1/%.0f of that", opening, making / opening);
            print("  first final gather answered after %.3f s, 1/%.0f of that", answering, making / answering);
        } finally {
            Files.delete(file);
        }
    }

    private static double rate(Meter meter, Queries queries) {
        return queries.count() / bestSeconds(() -> queries.meanIrradiance(meter));
    }

    private static double bestSeconds(Runnable work) {
        double best = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            work.run();
            best = Math.min(best, secondsSince(start));
        }
        return best;
    }

    private static double secondsSince(long start) {
        return 1e-9 * (System.nanoTime() - start);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
