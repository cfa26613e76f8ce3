package dev.fluence.gi.estimate;

import dev.fluence.gi.store.Maps;
import dev.fluence.gi.store.Parts;
import dev.fluence.gi.store.Sites;
import dev.fluence.gi.store.StoredPhotons;
import dev.fluence.kdtree.Searcher;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.world.World;
import org.joml.Vector3f;

/** Reads the irradiance on a surface straight from the global map. Each thread has its own. */
final class Lookup {
    // Christensen's limit on the cosine between the normals.
    private static final float LEAST_ALIGNMENT = 0.9f;
    // In radii of its estimate. Beyond that, the point is where no photon lands, and a site's light would be a leak.
    private static final float REACH = 2.5f;

    private final Sites sites;
    private final StoredPhotons photons;
    private final Searcher searcher;
    private final Density density;
    private final Vector3f facing = new Vector3f();
    private final Rgb term = new Rgb();

    Lookup(World world, Maps maps, int neighbours, Kernel kernel) {
        sites = maps.sites();
        photons = maps.global();
        searcher = sites.table().tree().searcher().filter(site -> sites.alignment(site, facing) > LEAST_ALIGNMENT);
        density = new Density(world, photons, neighbours, kernel);
    }

    /** Gives some {@link Parts} of the irradiance, from the nearest photons. */
    Rgb fromPhotons(Vector3f position, Vector3f normal, int parts, Rgb dest) {
        dest.set(0);
        for (int i = 0, found = density.gather(position, normal, false); i < found; i++) {
            if (parts == Parts.ALL || (photons.part(density.photon(i)) & parts) != 0) {
                dest.add(density.irradiance(i, term));
            }
        }
        return dest;
    }

    /** Gives some {@link Parts} of the irradiance, from the nearest site. */
    Rgb fromSite(Vector3f position, Vector3f normal, int parts, Rgb dest) {
        dest.set(0);
        int site = nearestSite(position, normal);
        if (site >= 0 && searcher.distanceSquared(0) <= Floats.square(REACH * sites.radius(site))) {
            for (int rest = parts; rest != 0; rest &= rest - 1) {
                sites.addTo(site, Integer.lowestOneBit(rest), dest);
            }
        }
        return dest;
    }

    /** Gives the irradiance for a final gather, or returns false if no site is surely on this side of every wall. */
    boolean relay(Vector3f position, Vector3f normal, Rgb dest) {
        int site = nearestSite(position, normal);
        if (site < 0 || searcher.distanceSquared(0) > Floats.square(sites.clearRadius(site))) {
            return false;
        }
        sites.addTo(site, Sites.RELAYED, dest.set(0));
        return true;
    }

    private int nearestSite(Vector3f position, Vector3f normal) {
        facing.set(normal);
        searcher.at(position.x, position.y, position.z);
        return searcher.nearest(1, sites.table().cutoff()) == 0 ? -1 : searcher.index(0);
    }
}
