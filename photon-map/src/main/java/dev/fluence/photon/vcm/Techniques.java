package dev.fluence.photon.vcm;

import dev.fluence.camera.PerspectiveSensor;
import dev.fluence.camera.Sensor;
import dev.fluence.geometry.SurfacePoint;
import dev.fluence.photon.map.History;
import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.plan.Plan;
import dev.fluence.world.Walker;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which {@code vcm} can make a path, and the terms by which they share it.
 *
 * <ul>
 *   <li>A camera path <em>hits</em> a light, or <em>samples</em> one.
 *   <li>A sharp photon <em>splats</em>: it sends a ray to the camera.
 *   <li>A camera path <em>merges</em> with photons, at each vertex up to its first blunt bounce. It leaves the sharp
 *       ones at its first vertex to splatting, which has no blur.
 * </ul>
 *
 * <p>Each technique's share is its {@linkplain #favour favoured} density over the sum of all of theirs. Densities are per
 * projected solid angle, so the geometry between two vertices is the same in both directions and drops out. What is left
 * of a merge is an area. That of the cut-off disc stands in for the kNN disc's, which other techniques cannot know.
 */
final class Techniques {
    // A rare, bright photon leaves a blotch as wide as its disc, which the eye minds more than a camera path's speck.
    private static final float SOFT_DISCOUNT = 0.4f;

    private final Plan plan;
    private final GatherDisc disc;
    private final @Nullable PerspectiveSensor splatCamera;
    // Areas are measured against the whole picture's, so that their squares fit a float in any unit of length.
    private final float perUnit;

    Techniques(Sensor sensor, Plan plan, GatherDisc disc) {
        this.plan = plan;
        this.disc = disc;
        splatCamera = plan.splats() && sensor instanceof PerspectiveSensor perspective ? perspective : null;
        perUnit = plan.leastPixelArea() > 0 ? 1 / (plan.leastPixelArea() * sensor.width() * sensor.height()) : 1;
    }

    /** The power heuristic (Veach and Guibas 1995). */
    static float favour(float density) {
        return density * density;
    }

    /** Returns a technique's share of a path. */
    static float share(float own, float others) {
        float share = own / (own + others);
        return share > 0 ? share : 0;
    }

    /** Returns the term of the techniques whose camera path takes a bounce that the photon was spared. */
    static float shorterPhotonPaths(History history, float cameraPdf, boolean blunt) {
        return favour(cameraPdf) * (history.unmerged + (blunt ? 0 : history.merged));
    }

    boolean hasPhotons() {
        return plan.photons() > 0;
    }

    /** Returns the camera that sharp photons splat to, or null if they are gathered everywhere. */
    @Nullable
    PerspectiveSensor splatCamera() {
        return splatCamera;
    }

    /** Returns the term for a pass's photons leaving a light along a ray, given the density of one doing so. */
    float emitting(float rayDensity) {
        return favour(rayDensity * plan.photons() / perUnit);
    }

    /** Returns the term by which portals favour a camera path leaving a vertex in a direction. */
    float steering(Walker walker, Vector3f direction) {
        return favour(plan.portals().nominalSteering(walker, direction));
    }

    /** Returns the term for merging at a point. */
    float merging(SurfacePoint point, boolean soft) {
        float area = disc.area(point, soft) * (soft ? SOFT_DISCOUNT : 1);
        return favour(area * perUnit * plan.merging(soft).paths() / plan.photons());
    }

    /** Returns the term for splatting at a camera path's first vertex. */
    float splatting(Walker walker) {
        return splatCamera == null
                ? 0
                : splatting(splatCamera.pixelArea(walker.ray.origin, walker.point.position), walker.bsdf.backCosine());
    }

    /** Returns the term for splatting, which is like merging over a pixel's footprint, but once for all its samples. */
    float splatting(float pixelArea, float cosine) {
        return favour(pixelArea * perUnit / (cosine * plan.samples().least()));
    }
}
