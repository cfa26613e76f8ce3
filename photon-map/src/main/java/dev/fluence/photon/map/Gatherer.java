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
    private final Scatter level = new Scatter();
    private final float[] runningTotals;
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
        runningTotals = new float[neighbours];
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
        float total = sum(found, radiusSquared, maxDepth);
        if (!(total > 0)) {
            return false;
        }
        int witness = 0;
        while (witness < found - 1 && runningTotals[witness] <= u * total) {
            witness++;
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

    private float sum(int found, float radiusSquared, int maxDepth) {
        int levelCode = prepareLevel();
        float perRadiusSquared = 1 / radiusSquared;
        float total = 0;
        caustic.set(0);
        diffuse.set(0);
        for (int i = 0; i < found; i++) {
            map.loadLight(searcher.index(i), photon);
            if (photon.depth <= maxDepth) {
                float kernel = Floats.max(1 - (float) searcher.distanceSquared(i) * perRadiusSquared, 0);
                Rgb reflected = photon.normalCode == levelCode ? share.of(photon, level, radiance) : reflect();
                (photon.caustic ? caustic : diffuse)
                        .add(reflected.mul(photon.flux).mul(kernel));
                total += reflected.r + reflected.g + reflected.b;
            }
            runningTotals[i] = total;
        }
        return total;
    }

    // Lambert's law treats all directions alike, so one evaluation serves every photon that has the surface's normal.
    private int prepareLevel() {
        Vector3f normal = walker.point.normal;
        normal.mul(Math.copySign(1f, walker.back.dot(normal)), level.direction);
        return walker.bsdf.isLambertian() && walker.bsdf.evaluate(level.direction, level)
                ? Photon.code(level.direction)
                : -1;
    }

    private Rgb reflect() {
        photon.unpackDirections();
        if (!patch.isAligned(photon) || !walker.bsdf.evaluate(photon.back, scatter)) {
            return radiance.set(0);
        }
        // The density of photons holds a cosine already. On a curved surface there are two, and the larger is the
        // safer.
        float cosine = Floats.max(scatter.cosine, photon.back.dot(photon.normal));
        return share.of(photon, scatter, radiance).mul(1 / cosine);
    }
}
