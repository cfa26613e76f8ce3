package dev.fluence.gi.solve;

import dev.fluence.gi.estimate.Density;
import dev.fluence.gi.store.Sites;
import dev.fluence.gi.store.StoredPhotons;
import dev.fluence.math.Rgb;
import dev.fluence.world.World;
import java.util.List;
import org.joml.Vector3f;

/** Precomputes irradiance from the global map. */
final class SiteMaker {
    private static final int BATCH = 512;

    private final float[] records;
    private final Sites sites;
    private final StoredPhotons photons;
    private final int maxDepth;

    // The sites keep the order of the landings' tree, in which each estimate is near the one before.
    private SiteMaker(StoredPhotons landings, StoredPhotons photons, int maxDepth) {
        this.photons = photons;
        this.maxDepth = maxDepth;
        records = new float[Sites.SIZE * landings.table().size()];
        Vector3f position = new Vector3f();
        Vector3f normal = new Vector3f();
        for (int site = 0; site < landings.table().size(); site++) {
            Sites.place(records, site, landings.position(site, position), landings.normal(site, normal));
        }
        sites = new Sites(landings.table()
                .withRecords(records, Sites.SIZE, photons.table().cutoff()));
    }

    /** Makes a site where each of the {@code landings} is. */
    static Sites make(StoredPhotons landings, StoredPhotons photons, World world, Recipe recipe, Job job) {
        SiteMaker maker = new SiteMaker(landings, photons, recipe.maxDepth());
        List<Density> densities =
                job.workers().eachWith(() -> new Density(world, photons, recipe.neighbours(), recipe.kernel()));
        int count = maker.sites.table().size();
        job.forEach(
                (count + BATCH - 1) / BATCH,
                (worker, batch) ->
                        maker.estimate(densities.get(worker), batch * BATCH, Math.min((batch + 1) * BATCH, count)));
        return maker.sites;
    }

    private void estimate(Density density, int begin, int end) {
        Vector3f position = new Vector3f();
        Vector3f normal = new Vector3f();
        Rgb irradiance = new Rgb();
        for (int site = begin; site < end; site++) {
            int found = density.gather(sites.position(site, position), sites.normal(site, normal), false);
            Sites.setRadii(records, site, density.radius(), density.clearRadius());
            for (int i = 0; i < found; i++) {
                int photon = density.photon(i);
                Sites.add(records, site, photons.part(photon), density.irradiance(i, irradiance));
                if (photons.depth(photon) < maxDepth) {
                    Sites.add(records, site, Sites.RELAYED, irradiance);
                }
            }
        }
    }
}
