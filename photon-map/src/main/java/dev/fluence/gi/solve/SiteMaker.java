package dev.fluence.gi.solve;

import dev.fluence.gi.estimate.Density;
import dev.fluence.gi.store.Sites;
import dev.fluence.gi.store.StoredPhotons;
import dev.fluence.gi.store.Table;
import dev.fluence.kdtree.KdTreeBuilder;
import dev.fluence.kdtree.Points;
import dev.fluence.math.Rgb;
import dev.fluence.photon.map.RecordList;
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

    private SiteMaker(float[] records, StoredPhotons photons, int maxDepth, Job job) {
        this.records = records;
        this.photons = photons;
        this.maxDepth = maxDepth;
        // The tree comes first, because in its order each estimate is near the one before.
        KdTreeBuilder builder =
                new KdTreeBuilder().threads(job.workers().pool(), job.workers().count());
        sites = new Sites(Table.of(
                builder.build(Points.of(records, 3, Sites.SIZE)),
                photons.table().cutoff()));
    }

    /** Makes a site where each of the {@code landings} is. */
    static Sites make(List<RecordList> landings, StoredPhotons photons, World world, Recipe recipe, Job job) {
        SiteMaker maker = new SiteMaker(place(landings), photons, recipe.maxDepth(), job);
        List<Density> densities =
                job.workers().eachWith(() -> new Density(world, photons, recipe.neighbours(), recipe.kernel()));
        int count = maker.sites.table().size();
        job.forEach(
                (count + BATCH - 1) / BATCH,
                (worker, batch) ->
                        maker.estimate(densities.get(worker), batch * BATCH, Math.min((batch + 1) * BATCH, count)));
        return maker.sites;
    }

    private static float[] place(List<RecordList> landings) {
        float[] records = new float
                [Sites.SIZE * landings.stream().mapToInt(RecordList::count).sum()];
        Vector3f position = new Vector3f();
        Vector3f normal = new Vector3f();
        int site = 0;
        for (RecordList batch : landings) {
            for (int at = 0; at < batch.length(); at += StoredPhotons.SIZE) {
                StoredPhotons.readPlace(batch.floats(), at, position, normal);
                Sites.place(records, site++, position, normal);
            }
        }
        return records;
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
