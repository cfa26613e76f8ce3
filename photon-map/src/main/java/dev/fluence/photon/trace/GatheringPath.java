package dev.fluence.photon.trace;

import dev.fluence.geometry.Geometry;
import dev.fluence.math.Basis;
import dev.fluence.math.Rgb;
import dev.fluence.path.CameraPath;
import dev.fluence.photon.aim.Portals;
import dev.fluence.photon.map.Gatherer;
import dev.fluence.photon.map.Photon;
import dev.fluence.photon.map.PhotonMap;
import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.plan.Plan;
import dev.fluence.render.Layer;
import dev.fluence.render.RenderContext;
import dev.fluence.shading.Scatter;
import org.joml.Vector3f;

/** A camera path that also gathers photons. */
public abstract class GatheringPath extends CameraPath {
    private final GatherDisc disc;
    private final Portals portals;
    private final Basis basis = new Basis();
    private final Vector3f scratch = new Vector3f();
    private final Gatherer sharpGatherer;
    private final Gatherer softGatherer;

    protected GatheringPath(RenderContext context, Plan plan, GatherDisc disc, PhotonMap sharp, PhotonMap soft) {
        super(context);
        this.disc = disc;
        portals = plan.portals();
        Geometry geometry = context.world().geometry();
        Gatherer.Share share = this::share;
        sharpGatherer = new Gatherer(sharp, walker, geometry, plan.sharp().neighbours(), share);
        softGatherer = new Gatherer(soft, walker, geometry, plan.soft().neighbours(), share);
    }

    /** Gives the part of {@code scatter.value} by which a photon counts. */
    protected abstract Rgb share(Photon photon, Scatter scatter, Rgb dest);

    public final long takeGatherCount() {
        return sharpGatherer.takeGatherCount() + softGatherer.takeGatherCount();
    }

    @Override
    protected final boolean scatter() {
        return portals.bounce(walker, basis, scratch);
    }

    @Override
    protected final float steering(Scatter scatter) {
        return portals.steering(walker, scatter);
    }

    /** Adds the light of the soft or the sharp photons round the current vertex. */
    protected final void gather(boolean soft) {
        Gatherer gatherer = soft ? softGatherer : sharpGatherer;
        // The vertex is the last of both paths, and scatters once.
        int photonDepth = maxDepth - walker.depth + 1;
        if (photonDepth > 1 && gatherer.gather(disc.radius(walker.point, soft), photonDepth)) {
            add(gatherer.caustic, isSpecularSoFar() ? Layer.CAUSTIC : Layer.INDIRECT);
            add(gatherer.diffuse, Layer.INDIRECT);
        }
    }
}
