package dev.fluence.gi.estimate;

import dev.fluence.gi.store.Maps;
import dev.fluence.gi.store.StoredPhotons;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.shading.Scatter;
import dev.fluence.world.Walker;
import dev.fluence.world.World;
import org.joml.Vector3f;

/** Reads the caustic map. Each thread has its own. */
final class Caustics {
    // A photon that grazes its surface would count without bound on one that is tilted toward it.
    private static final float LEAST_COSINE = 0.05f;

    private final StoredPhotons map;
    private final int maxDepth;
    private final Density density;
    private final Scatter scatter = new Scatter();
    private final Vector3f back = new Vector3f();
    private final Vector3f facing = new Vector3f();
    private final Rgb term = new Rgb();
    // The paths of one query all begin alike, so the estimate at their first vertex is kept.
    private final Vector3f keptPosition = new Vector3f();
    private final Vector3f keptBack = new Vector3f();
    private final Rgb kept = new Rgb();
    private int keptDepth;

    Caustics(World world, Maps maps, int neighbours, Kernel kernel) {
        map = maps.caustic();
        maxDepth = maps.maxDepth();
        density = new Density(world, map, neighbours, kernel);
    }

    boolean isEmpty() {
        return map.table().size() == 0;
    }

    /** Gives the irradiance on a receiver that lies on a surface, and may be tilted against it. */
    Rgb irradiance(Vector3f position, Vector3f surfaceNormal, Vector3f receiverNormal, Rgb dest) {
        dest.set(0);
        for (int i = 0, found = density.gather(position, surfaceNormal, false); i < found; i++) {
            float landed = map.back(density.photon(i), back).dot(surfaceNormal);
            float tilt = 1 + (back.dot(receiverNormal) - landed) / Floats.max(landed, LEAST_COSINE);
            dest.addScaled(density.irradiance(i, term), Floats.max(tilt, 0));
        }
        return dest;
    }

    /**
     * Gives the radiance that leaves the walker's vertex: by its matte lobes and, of light that no path from the eye can
     * find, by its other rough ones too.
     */
    Rgb radiance(Walker walker, boolean first, Rgb dest) {
        if (!first) {
            return estimate(walker, dest);
        }
        if (walker.depth != keptDepth || !walker.point.position.equals(keptPosition) || !walker.back.equals(keptBack)) {
            keptDepth = 0;
            estimate(walker, kept);
            keptPosition.set(walker.point.position);
            keptBack.set(walker.back);
            keptDepth = walker.depth;
        }
        return dest.set(kept);
    }

    private Rgb estimate(Walker walker, Rgb dest) {
        Vector3f normal = walker.point.normal;
        normal.mul(Math.copySign(1f, normal.dot(walker.back)), facing);
        dest.set(0);
        for (int i = 0, found = density.gather(walker.point.position, facing, true); i < found; i++) {
            int photon = density.photon(i);
            // The vertex is the last of both paths, and scatters once.
            if (map.depth(photon) + walker.depth - 1 <= maxDepth
                    && map.back(photon, back).dot(facing) * map.alignment(photon, facing) > 0
                    && walker.bsdf.evaluate(back, scatter)) {
                // The density of photons holds a cosine already.
                float cosine = Floats.max(scatter.cosine, map.alignment(photon, back));
                density.irradiance(i, term).mul(map.isFromSingular(photon) ? scatter.value : scatter.matteValue);
                dest.addScaled(term, 1 / cosine);
            }
        }
        return dest;
    }
}
