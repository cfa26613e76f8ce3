package dev.fluence.photon.trace;

import dev.fluence.path.CameraPath;
import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.map.Gatherer;
import dev.fluence.render.Layer;
import dev.fluence.photon.map.Photon;
import dev.fluence.photon.map.PhotonMap;
import dev.fluence.photon.plan.Plan;
import dev.fluence.render.RenderContext;
import dev.fluence.math.Rgb;
import dev.fluence.shading.Scatter;
/** A camera path that also gathers photons. */
public abstract class GatheringPath extends CameraPath {
    protected final GatherDisc disc;

    private final Gatherer gatherer;

    protected GatheringPath(RenderContext context, Plan plan, GatherDisc disc, PhotonMap map) {
        super(context);
        this.disc = disc;
        gatherer = new Gatherer(map, walker, context.world().geometry(), plan.neighbours(), this::share);
    }

    /** Gives the part of {@code scatter.value} by which a photon counts. */
    protected abstract Rgb share(Photon photon, Scatter scatter, Rgb dest);

    public final long takeGatherCount() {
        return gatherer.takeGatherCount();
    }

    /** Adds the light of the photons within a disc round the current vertex. */
    protected final void gather(float area) {
        // The vertex is the last of both paths, and scatters once.
        int photonDepth = maxDepth - walker.depth + 1;
        if (photonDepth > 1 && gatherer.gather(GatherDisc.radius(area), photonDepth)) {
            add(gatherer.caustic, isSpecularSoFar() ? Layer.CAUSTIC : Layer.INDIRECT);
            add(gatherer.diffuse, Layer.INDIRECT);
        }
    }
}
