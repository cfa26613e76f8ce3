package dev.fluence.gi.solve;

import dev.fluence.gi.store.Maps;
import dev.fluence.gi.store.Sites;
import dev.fluence.gi.store.StoredPhotons;
import dev.fluence.gi.store.Table;
import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.Searcher;
import dev.fluence.photon.aim.Aim;
import dev.fluence.photon.map.PhotonMap;
import dev.fluence.photon.map.RecordList;
import dev.fluence.sampling.Hash;
import dev.fluence.scene.Scene;
import dev.fluence.world.World;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Traces the global and the caustic map, builds their trees, and precomputes irradiance. Threads leave no trace. */
public final class MapMaker {
    private static final int BATCH = 2048;
    private static final int PILOT_PATHS = 4096;
    // Where few paths leave a photon, the map is left short rather than the solve made long.
    private static final int MOST_PATHS_PER_PHOTON = 8;
    // A disc holds this many sites on average, so that it is all but sure to hold one.
    private static final int SITES_PER_DISC = 8;
    private static final int LEAST_PHOTONS_PER_SITE = 3;
    private static final int RADIUS_SAMPLES = 128;

    private final World world;
    private final Recipe recipe;
    private final Job job;

    private MapMaker(World world, Recipe recipe, Job job) {
        this.world = world;
        this.recipe = recipe;
        this.job = job;
    }

    /** Does 90 hundredths of a job. */
    public static Maps make(Scene scene, World world, Recipe recipe, Job job) {
        MapMaker maker = new MapMaker(world, recipe, job);
        Aim unaimed = Aim.unaimed(world);
        Shot everywhere = new Shot(unaimed, false, recipe.maxDepth(), Hash.stream(recipe.seed(), 0), 0);
        // Stray photons would draw a caustic's halo out wide, but in the global map a dim corner must still be covered.
        StoredPhotons global = maker.fill(everywhere, recipe.photons(), 4);
        Optional<Aim> aim = job.step("aim", 2, () -> CausticAim.find(scene, world, unaimed, recipe.seed()));
        Shot aimed = new Shot(aim.orElse(unaimed), true, recipe.maxDepth(), Hash.stream(recipe.seed(), 1), 0);
        StoredPhotons caustic = maker.fill(aimed, aim.isPresent() ? recipe.causticPhotons() : 0, 1.5f);
        List<RecordList> landings = job.step("place sites", 4, () -> maker.trace(maker.siteShot(unaimed, global)));
        Sites sites = job.step("precompute irradiance", 24, () -> SiteMaker.make(landings, global, world, recipe, job));
        return new Maps(global, caustic, sites, recipe.maxDepth());
    }

    private StoredPhotons fill(Shot draft, int photons, float cutoffRadii) {
        Shot shot = draft.withPaths(job.step("trace photons", 0, () -> pathsFor(draft, photons)));
        List<RecordList> batches = job.step("trace photons", 20, () -> trace(shot));
        return job.step("build tree", 10, () -> {
            PhotonMap map = new PhotonMap(StoredPhotons.SIZE, job.workers());
            map.build(batches);
            return new StoredPhotons(Table.of(map.tree(), cutoffRadii * wideRadius(map.tree())), shot.paths());
        });
    }

    private long pathsFor(Shot draft, int photons) {
        if (photons == 0 || world.lights().count() == 0 || recipe.maxDepth() == 0) {
            return 0;
        }
        int pilot = Math.min(PILOT_PATHS, MOST_PATHS_PER_PHOTON * photons);
        int stored =
                new PhotonTracer(world, draft.withPaths(pilot)).trace(0, pilot).count();
        return (long) Math.ceil(photons * Math.min((double) pilot / stored, MOST_PATHS_PER_PHOTON));
    }

    private List<RecordList> trace(Shot shot) {
        List<PhotonTracer> tracers = job.workers().eachWith(() -> new PhotonTracer(world, shot));
        RecordList[] batches = new RecordList[(int) ((shot.paths() + BATCH - 1) / BATCH)];
        job.forEach(batches.length, (worker, batch) -> {
            long begin = (long) batch * BATCH;
            batches[batch] = tracers.get(worker).trace(begin, Math.min(begin + BATCH, shot.paths()));
        });
        long stored = Arrays.stream(batches).mapToLong(RecordList::count).sum();
        if (stored > StoredPhotons.MOST) {
            throw new IllegalArgumentException(
                    stored + " photons landed, and a map holds at most " + StoredPhotons.MOST + "; ask for fewer");
        }
        return List.of(batches);
    }

    // Returns the radius that holds k photons round nineteen in twenty of them.
    private float wideRadius(KdTree tree) {
        Searcher searcher = tree.searcher();
        double[] squares = new double[Math.min(RADIUS_SAMPLES, tree.size())];
        Arrays.setAll(squares, i -> {
            searcher.at(tree.points(), (int) ((long) i * tree.size() / squares.length))
                    .nearest(recipe.neighbours());
            return searcher.maxDistanceSquared();
        });
        Arrays.sort(squares);
        return squares.length == 0 ? 0 : (float) Math.sqrt(squares[squares.length * 19 / 20]);
    }

    // Sites are placed by photons of their own. At the map's own, which shun each other, estimates would be too low.
    private Shot siteShot(Aim aim, StoredPhotons global) {
        double photonsPerSite = Math.max(LEAST_PHOTONS_PER_SITE, (double) recipe.neighbours() / SITES_PER_DISC);
        long paths = (long) Math.ceil(global.paths() / photonsPerSite);
        return new Shot(aim, false, recipe.maxDepth(), Hash.stream(recipe.seed(), 3), paths);
    }
}
