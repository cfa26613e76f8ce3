import dev.fluence.benchmarks.gi.CornellBox;
import dev.fluence.benchmarks.gi.Queries;
import dev.fluence.gi.Estimate;
import dev.fluence.gi.Filter;
import dev.fluence.gi.Meter;
import dev.fluence.gi.Solution;
import dev.fluence.gi.SolveSettings;
import dev.fluence.gi.Solver;
import dev.fluence.scene.Color;
import dev.fluence.scene.Mesh;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.joml.Vector3f;
import org.sunflow.PluginRegistry;
import org.sunflow.SunflowAPI;
import org.sunflow.core.Display;
import org.sunflow.core.ImageSampler;
import org.sunflow.core.Options;
import org.sunflow.core.Scene;
import org.sunflow.core.photonmap.GlobalPhotonMap;
import org.sunflow.math.Point3;
import org.sunflow.math.Vector3;
import org.sunflow.system.UI;
import org.sunflow.system.UserInterface;

/**
 * Fills a global photon map of one Cornell box in both programs, with equal photons, k, depth and threads. To gather, each
 * estimates irradiance at the first quarter of its photons, on one thread: that is Sunflow's own precomputation, its
 * fastest gather. Their mean irradiances must agree, or the race is void.
 */
public final class SunflowRace {
    private static final int NEIGHBOURS = 64;
    private static final int DEPTH = 16;
    private static final int ROUNDS = 3;
    private static final int PILOT_PATHS = 100_000;

    /** Times are in seconds. */
    private record Lap(int photons, double tracing, double building, double gathering, double irradiance) {}

    private static GlobalPhotonMap sunflowMap = new GlobalPhotonMap();

    public static void main(String[] args) {
        int photons = List.of(args).contains("--quick") ? 200_000 : 1_000_000;
        int threads = Runtime.getRuntime().availableProcessors();
        PluginRegistry.imageSamplerPlugins.registerPlugin("photons", PhotonsOnly.class);
        SolveSettings settings = SolveSettings.DEFAULT
                .withPhotons(photons)
                .withNeighbours(NEIGHBOURS)
                .withFilter(Filter.BOX)
                .withMaxDepth(DEPTH);
        Queries checks = Queries.atRandom(new Solver(settings.withSeed(1)).solve(CornellBox.scene()).globalPhotons(), 20_000);
        int paths = (int) ((long) PILOT_PATHS * photons / sunflow(PILOT_PATHS, photons, threads, checks).photons);
        List<Lap> ours = new ArrayList<>();
        List<Lap> theirs = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            ours.add(fluence(settings, checks));
            theirs.add(sunflow(paths, photons, threads, checks));
        }
        print("k = %d, %d threads, best of %d%n%-24s %10s %10s %7s", NEIGHBOURS, threads, ROUNDS, "", "Fluence", "Sunflow", "ratio");
        print("%-24s %10d %10d", "photons", ours.get(0).photons, theirs.get(0).photons);
        print("%-24s %10.3f %10.3f", "mean irradiance", ours.get(0).irradiance, theirs.get(0).irradiance);
        compare("tracing, s", Lap::tracing, ours, theirs);
        compare("building, s", Lap::building, ours, theirs);
        compare("tracing + building, s", lap -> lap.tracing + lap.building, ours, theirs);
        compare("gathering, 1 thread, s", Lap::gathering, ours, theirs);
        if (Math.abs(ours.get(0).irradiance / theirs.get(0).irradiance - 1) > 0.1) {
            throw new IllegalStateException("the two programs disagree on the light, so their times say nothing");
        }
    }

    private static Lap fluence(SolveSettings settings, Queries checks) {
        System.gc();
        try (Solver solver = new Solver(settings);
                Solution solution = solver.solve(CornellBox.scene())) {
            int photons = solution.globalPhotons().size();
            Meter meter = solution.meter().withEstimate(Estimate.NEAREST_PHOTONS);
            Queries queries = Queries.inOrder(solution.globalPhotons(), photons / 4);
            long start = System.nanoTime();
            queries.meanIrradiance(meter);
            double gathering = 1e-9 * (System.nanoTime() - start);
            return new Lap(
                    photons,
                    1e-9 * solution.times().get("trace photons").toNanos(),
                    1e-9 * solution.times().get("build tree").toNanos(),
                    gathering,
                    whiteMean(checks, (point, normal) -> meter.irradiance(point, normal, new Vector3f()).y));
        }
    }

    private static Lap sunflow(int paths, int photons, int threads, Queries checks) {
        System.gc();
        Stopwatch stopwatch = new Stopwatch();
        UI.set(stopwatch);
        SunflowAPI api = new SunflowAPI();
        describeBox(api);
        api.camera("camera", "pinhole");
        api.parameter("camera", "camera");
        api.parameter("sampler", "photons");
        api.parameter("threads", threads);
        api.parameter("threads.lowPriority", false);
        api.parameter("depths.diffuse", DEPTH - 1);
        api.parameter("gi.irr-cache.gmap.emit", paths);
        api.parameter("gi.irr-cache.gmap.gather", NEIGHBOURS);
        // Sunflow needs a search radius, and a tight one helps it. This is twice that of k photons in even light.
        api.parameter("gi.irr-cache.gmap.radius", (float) (2 * Math.sqrt(24.0 * NEIGHBOURS / (Math.PI * photons))));
        api.options(SunflowAPI.DEFAULT_OPTIONS);
        api.render(SunflowAPI.DEFAULT_OPTIONS, null);
        // Its map holds radiance.
        double irradiance = whiteMean(checks, (p, n) -> Math.PI / CornellBox.WHITE.g()
                * sunflowMap.getRadiance(new Point3(p.x, p.y, p.z), new Vector3(n.x, n.y, n.z)).getRGB()[1]);
        return new Lap(
                stopwatch.photons,
                stopwatch.between("Tracing global photons", "Tracing time"),
                stopwatch.between("Balancing global photon map", "Global photon map:"),
                stopwatch.between("Balancing time", "Precompute time"),
                irradiance);
    }

    private static void describeBox(SunflowAPI api) {
        int number = 0;
        for (CornellBox.Piece piece : CornellBox.pieces()) {
            String name = "piece" + number++;
            Color color = piece.color();
            api.parameter("diffuse", null, color.r(), color.g(), color.b());
            api.shader(name + ".shader", "diffuse");
            describe(piece.mesh(), api);
            api.geometry(name, "triangle_mesh");
            api.parameter("shaders", name + ".shader");
            api.instance(name + ".instance", name);
        }
        describe(CornellBox.LIGHT, api);
        // Sunflow's photons lack the factor for their choice among the light's two triangles.
        float radiance = CornellBox.RADIANCE * CornellBox.LIGHT.triangleCount();
        api.parameter("radiance", null, radiance, radiance, radiance);
        api.light("light", "triangle_mesh");
    }

    private static void describe(Mesh mesh, SunflowAPI api) {
        api.parameter("points", "point", "vertex", mesh.positions());
        api.parameter("triangles", mesh.indices());
    }

    private interface Irradiance {
        double at(Vector3f point, Vector3f normal);
    }

    // The mean over the points that are not on the coloured walls or the light.
    private static double whiteMean(Queries queries, Irradiance irradiance) {
        double sum = 0;
        int count = 0;
        for (int at = 0; at < queries.points().length; at += 3) {
            Vector3f point = new Vector3f(queries.points()[at], queries.points()[at + 1], queries.points()[at + 2]);
            if (Math.abs(point.x) < 0.99f && point.y < 1.98f) {
                sum += irradiance.at(point, new Vector3f(queries.normals()[at], queries.normals()[at + 1], queries.normals()[at + 2]));
                count++;
            }
        }
        return sum / count;
    }

    private static void compare(String name, ToDoubleFunction<Lap> time, List<Lap> ours, List<Lap> theirs) {
        double our = ours.stream().mapToDouble(time).min().orElseThrow();
        double their = theirs.stream().mapToDouble(time).min().orElseThrow();
        print("%-24s %10.3f %10.3f %6.1fx", name, our, their, their / our);
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    /** Stands where Sunflow would draw its picture, and fills a photon map. */
    public static final class PhotonsOnly implements ImageSampler {
        @Override
        public boolean prepare(Options options, Scene scene, int width, int height) {
            sunflowMap = new GlobalPhotonMap();
            return scene.calculatePhotons(sunflowMap, "global", 0, options);
        }

        @Override
        public void render(Display display) {}
    }

    /** Times Sunflow's steps by the messages that it logs before and after each. */
    private static final class Stopwatch implements UserInterface {
        private final Map<String, Long> logged = new HashMap<>();
        private int photons;

        double between(String before, String after) {
            return 1e-9 * (when(after) - when(before));
        }

        @Override
        public void print(UI.Module module, UI.PrintLevel level, String text) {
            if (level == UI.PrintLevel.ERROR) {
                throw new IllegalStateException("Sunflow: " + text);
            }
            logged.put(text, System.nanoTime());
            photons = text.contains("Photons stored") ? Integer.parseInt(text.replaceAll("\\D", "")) : photons;
        }

        @Override
        public void taskStart(String name, int min, int max) {}

        @Override
        public void taskUpdate(int current) {}

        @Override
        public void taskStop() {}

        private long when(String words) {
            return logged.get(logged.keySet().stream().filter(text -> text.contains(words)).findAny().orElseThrow());
        }
    }
}
