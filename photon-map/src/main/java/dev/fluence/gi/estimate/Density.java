package dev.fluence.gi.estimate;

import dev.fluence.gi.store.StoredPhotons;
import dev.fluence.kdtree.Searcher;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.world.World;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * Jensen's estimate (1996): the flux of the k nearest photons, over the area of the disc that holds them. The kth lies on
 * the rim and does not count, so under even light there is no bias. Each thread has its own.
 */
public final class Density {
    private final StoredPhotons map;
    private final int neighbours;
    private final Kernel kernel;
    private final Footprint footprint;
    private final int[] photons;
    private final float[] weights;
    private final Vector3f place = new Vector3f();
    private @Nullable Searcher searcher;
    private int count;
    private float radius;
    private float clearRadius;
    private float scale;

    public Density(World world, StoredPhotons map, int neighbours, Kernel kernel) {
        this.map = map;
        this.neighbours = neighbours;
        this.kernel = kernel;
        footprint = new Footprint(world, kernel);
        photons = new int[neighbours];
        weights = new float[neighbours];
    }

    /**
     * Finds the photons on the surface round a point, and returns how many.
     *
     * @param bothSides whether those that landed behind the normal count too
     */
    public int gather(Vector3f position, Vector3f normal, boolean bothSides) {
        if (searcher == null) {
            searcher = map.table().tree().searcher();
        }
        float cutoff = map.table().cutoff();
        int found = searcher.at(position.x, position.y, position.z).nearest(neighbours, cutoff);
        double radiusSquared = found == neighbours ? searcher.maxDistanceSquared() : (double) cutoff * cutoff;
        count = 0;
        for (int i = 0; i < found; i++) {
            int photon = searcher.index(i);
            double distanceSquared = searcher.distanceSquared(i);
            float alignment = map.alignment(photon, normal);
            if ((bothSides ? Math.abs(alignment) : alignment) > Footprint.LEAST_ALIGNMENT
                    && distanceSquared < radiusSquared) {
                photons[count] = photon;
                weights[count++] = kernel.weight((float) (distanceSquared / radiusSquared));
            }
        }
        radius = (float) Math.sqrt(radiusSquared);
        clearRadius = radius;
        if (count > 0) {
            fitToSurface(position, normal);
        }
        return count;
    }

    /** Returns the map's index of one of the photons found. */
    public int photon(int i) {
        return photons[i];
    }

    /** Gives the irradiance that one of the photons found stands for. */
    public Rgb irradiance(int i, Rgb dest) {
        return map.flux(photons[i], dest).mul(weights[i] * scale);
    }

    public float radius() {
        return radius;
    }

    /** Returns the radius within which no wall crosses the disc. */
    public float clearRadius() {
        return clearRadius;
    }

    private void fitToSurface(Vector3f position, Vector3f normal) {
        scale = 1 / (footprint.measure(position, normal, radius) * Floats.PI * radius * radius);
        if (footprint.isWalled()) {
            clearRadius = footprint.clearRadius();
            for (int i = 0; i < count; i++) {
                boolean near = map.position(photons[i], place).distanceSquared(position) < clearRadius * clearRadius;
                weights[i] = near || footprint.sees(place) ? weights[i] : 0;
            }
        }
    }
}
