package dev.fluence.gi.estimate;

import dev.fluence.gi.store.Maps;
import dev.fluence.gi.store.Parts;
import dev.fluence.gi.store.SiteIndex;
import dev.fluence.gi.store.Sites;
import dev.fluence.gi.store.StoredPhotons;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.world.World;
import org.joml.Vector3f;

/** Reads the irradiance on a surface straight from the global map. Each thread has its own. */
final class Lookup {
    // In radii of its estimate. Beyond that, the point is where no photon lands, and a site's light would be a leak.
    private static final float REACH = 2.5f;

    private final Sites sites;
    private final StoredPhotons photons;
    private final SiteIndex.Finder finder;
    private final Density density;
    private final Rgb term = new Rgb();

    Lookup(World world, Maps maps, int neighbours, Kernel kernel) {
        sites = maps.sites();
        photons = maps.global();
        finder = sites.index().new Finder();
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
        int site = finder.find(position, normal);
        if (site >= 0 && finder.distanceSquared() <= Floats.square(REACH * sites.radius(site))) {
            for (int rest = parts; rest != 0; rest &= rest - 1) {
                sites.addTo(site, Integer.lowestOneBit(rest), dest);
            }
        }
        return dest;
    }

    /** Gives the irradiance for a final gather, or returns false if no site is surely on this side of every wall. */
    boolean relay(Vector3f position, Vector3f normal, Rgb dest) {
        int site = finder.find(position, normal);
        if (site < 0 || finder.distanceSquared() > Floats.square(sites.clearRadius(site))) {
            return false;
        }
        sites.addTo(site, Sites.RELAYED, dest.set(0));
        return true;
    }
}
