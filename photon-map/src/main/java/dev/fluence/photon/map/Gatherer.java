package dev.fluence.photon.map;

import dev.fluence.geometry.Geometry;
import dev.fluence.kdtree.KdTree;
import dev.fluence.kdtree.Searcher;
import dev.fluence.math.Floats;
import dev.fluence.math.Rgb;
import dev.fluence.shading.Scatter;
import dev.fluence.world.Walker;
import org.joml.Vector3f;

/**
 * Estimates radiance at a camera path's vertex from the nearest photons (Jensen 1996). The radius is the distance to the
 * kth, or a cut-off if that is less. The kernel falls to zero there, so the kth does not count, and under even light the
 * estimate has no bias. Each thread has its own.
 */
public final class Gatherer {
    /** Says how much of a photon counts. */
    @FunctionalInterface
    public interface Share {
        /** Gives the part of {@code scatter.value} that counts. */
        Rgb of(Photon photon, Scatter scatter, Rgb dest);
    }

    /** The radiance from photons that met only mirrors and smooth glass. */
    public final Rgb caustic = new Rgb();
    /** The radiance from the others. */
    public final Rgb diffuse = new Rgb();

    private final PhotonMap map;
    private final Walker walker;
    private final Patch patch;
    private final int neighbours;
    private final Share share;
    private final Photon photon = new Photon();
    private final Scatter scatter = new Scatter();
    private final Rgb radiance = new Rgb();
    private KdTree tree;
    private Searcher searcher;
    private long gathers;

    public Gatherer(PhotonMap map, Walker walker, Geometry geometry, int neighbours, Share share) {
        this.map = map;
        this.walker = walker;
        this.patch = new Patch(walker, geometry);
        this.neighbours = neighbours;
        this.share = share;
        tree = map.tree();
        searcher = tree.searcher();
    }

    /** Gathers photons no deeper than {@code maxDepth} at the walker's vertex. Returns whether they give any light. */
    public boolean gather(float cutoff, int maxDepth) {
        // Drawn even if it is not needed, so that the path's later numbers stay in step with its pixel's other paths.
        walker.sampler.endBlock();
        float u = walker.sampler.next();
        int found = search(cutoff);
        float radiusSquared = found == neighbours ? (float) searcher.maxDistanceSquared() : cutoff * cutoff;
        if (found == 0 || !(radiusSquared > 0)) {
            return false;
        }
        caustic.set(0);
        diffuse.set(0);
        float total = 0;
        int witness = -1;
        for (int i = 0; i < found; i++) {
            float kernel = 1 - (float) searcher.distanceSquared(i) / radiusSquared;
            map.load(searcher.index(i), photon);
            if (photon.depth <= maxDepth && !reflect(kernel).isBlack()) {
                (photon.caustic ? caustic : diffuse).add(radiance);
                // Reservoir sampling, which stretches what is left of one random number after each choice.
                total += radiance.mean();
                float chance = radiance.mean() / total;
                witness = u < chance ? i : witness;
                u = Floats.min(u < chance ? u / chance : (u - chance) / (1 - chance), Floats.BELOW_ONE);
            }
        }
        if (witness < 0) {
            return false;
        }
        map.load(searcher.index(witness), photon);
        float scale = patch.correction(photon, Floats.sqrt(radiusSquared)) * 2 / (Floats.PI * radiusSquared);
        caustic.mul(scale);
        diffuse.mul(scale);
        return scale > 0;
    }

    /** Returns how many gathers were made since the last call. */
    public long takeGatherCount() {
        long count = gathers;
        gathers = 0;
        return count;
    }

    private int search(float cutoff) {
        if (tree != map.tree()) {
            tree = map.tree();
            searcher = tree.searcher();
        }
        gathers++;
        Vector3f point = walker.point.position;
        return searcher.at(point.x, point.y, point.z).nearest(neighbours, cutoff);
    }

    private Rgb reflect(float kernel) {
        if (!patch.isAligned(photon) || !walker.bsdf.evaluate(photon.back, scatter)) {
            return radiance.set(0);
        }
        // The density of photons holds a cosine already. On a curved surface there are two, and the larger is the
        // safer.
        float cosine = Floats.max(scatter.cosine, photon.back.dot(photon.normal));
        return share.of(photon, scatter, radiance).mul(photon.flux).mul(kernel / cosine);
    }
}
