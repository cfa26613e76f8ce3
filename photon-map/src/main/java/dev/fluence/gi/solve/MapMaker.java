package dev.fluence.gi.solve;

import dev.fluence.gi.store.Maps;
import dev.fluence.gi.store.Sites;
import dev.fluence.gi.store.StoredPhotons;
import dev.fluence.gi.store.Table;
import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.Searcher;
import dev.fluence.photon.aim.Aim;
import dev.fluence.sampling.Hash;
import dev.fluence.world.World;
import java.util.Arrays;

/** The steps of a solve: fill the global map, fill the caustic map, and precompute irradiance. */
public final class MapMaker {
    private static final int PILOT_PATHS = 4096;
    // Where few paths leave a photon, the map is left short rather than the solve made long.
    private static final int MOST_PATHS_PER_PHOTON = 8;
    // A disc holds this many sites on average, so that it is all but sure to hold one.
    private static final int SITES_PER_DISC = 8;
    private static final int LEAST_PHOTONS_PER_SITE = 3;
    private static final int RADIUS_SAMPLES = 128;
    // Cut-offs, in wide radii. The global map must cover dim corners too, but stray photons would give a caustic a
    // halo.
    private static final float GLOBAL_CUTOFF = 4;
    private static final float CAUSTIC_CUTOFF = 1.5f;

    private final World world;
    private final Recipe recipe;
    private final Job job;
    private final Engine engine;

    private MapMaker(World world, Recipe recipe, Job job, Engine engine) {
        this.world = world;
        this.recipe = recipe;
        this.job = job;
        this.engine = engine;
    }

    /** Does 88 hundredths of a job. */
    public static Maps make(World world, Aims aims, Recipe recipe, Job job, Engine engine) {
        return new MapMaker(world, recipe, job, engine).make(aims);
    }

    private Maps make(Aims aims) {
        Shot everywhere = new Shot(aims.global(), false, recipe.maxDepth(), Hash.stream(recipe.seed(), 0), 0);
        StoredPhotons global = fill(everywhere, recipe.photons(), GLOBAL_CUTOFF);

        Shot aimed = new Shot(
                aims.caustic().orElse(aims.global()), true, recipe.maxDepth(), Hash.stream(recipe.seed(), 1), 0);
        StoredPhotons caustic = fill(aimed, aims.caustic().isPresent() ? recipe.causticPhotons() : 0, CAUSTIC_CUTOFF);

        StoredPhotons landings = job.step("place sites", 4, () -> placeSites(aims.global(), global));
        Sites sites = job.step("precompute irradiance", 24, () -> SiteMaker.make(landings, global, world, recipe, job));
        return new Maps(global, caustic, sites, recipe.maxDepth());
    }

    private StoredPhotons fill(Shot draft, int photons, float cutoffRadii) {
        long paths = job.step("trace photons", 0, () -> pathsFor(draft, photons));
        long stored = job.step("trace photons", 20, () -> engine.trace(draft.withPaths(paths)));
        if (stored > StoredPhotons.MOST) {
            throw new IllegalArgumentException(
                    stored + " photons landed, and a map holds at most " + StoredPhotons.MOST + "; ask for fewer");
        }
        return job.step("build tree", 10, () -> {
            KdTree tree = engine.build();
            return new StoredPhotons(Table.of(tree, cutoffRadii * wideRadius(tree)), paths);
        });
    }

    private long pathsFor(Shot draft, int photons) {
        if (photons == 0 || world.lights().count() == 0 || recipe.maxDepth() == 0) {
            return 0;
        }
        int pilot = Math.min(PILOT_PATHS, MOST_PATHS_PER_PHOTON * photons);
        long stored = engine.trace(draft.withPaths(pilot));
        return (long) Math.ceil(photons * Math.min((double) pilot / stored, MOST_PATHS_PER_PHOTON));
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
    private StoredPhotons placeSites(Aim aim, StoredPhotons global) {
        double photonsPerSite = Math.max(LEAST_PHOTONS_PER_SITE, (double) recipe.neighbours() / SITES_PER_DISC);
        long paths = (long) Math.ceil(global.paths() / photonsPerSite);
        engine.trace(new Shot(aim, false, recipe.maxDepth(), Hash.stream(recipe.seed(), 3), paths));
        return new StoredPhotons(Table.of(engine.build(), 0), paths);
    }
}
