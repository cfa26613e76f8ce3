package dev.fluence.photon.trace;

import dev.fluence.light.LightRay;
import dev.fluence.light.Lights;
import dev.fluence.math.Rgb;
import dev.fluence.photon.aim.PhotonSource;
import dev.fluence.photon.map.Photon;
import dev.fluence.photon.map.RecordList;
import dev.fluence.photon.plan.Plan;
import dev.fluence.render.RenderContext;
import dev.fluence.sampling.Hash;
import dev.fluence.shading.Transport;
import dev.fluence.world.Walker;

/** A path from a light. Subclasses say what becomes of the photon at each vertex. Each thread has its own. */
public abstract class PhotonPath {
    private static final float ROULETTE_BELOW = 0.25f;

    protected final Walker walker;
    protected final Lights lights;
    protected final PhotonSource source;
    protected final Plan plan;
    /** The ray that the path began with. */
    protected final LightRay light;
    /** The photon at the current vertex. */
    protected final Photon photon = new Photon();

    private final Rgb emitted = new Rgb();
    private final int recordSize;
    private final int maxDepth;
    private final int key;
    private long path;

    protected PhotonPath(RenderContext context, Plan plan, int recordSize) {
        this.plan = plan;
        this.recordSize = recordSize;
        walker = new Walker(context.world(), Transport.FLUX);
        lights = context.world().lights();
        source = new PhotonSource(lights, plan.aim());
        light = new LightRay(context.world().geometry());
        maxDepth = context.settings().maxDepth();
        key = Hash.stream(context.settings().seed(), 1);
    }

    /**
     * Called at each rough surface but the first, whose light is sampled from the other end. The photon's flux is as if
     * it were the only one.
     */
    protected abstract void land(Batch batch);

    /** Called after each bounce, before it makes the photon soft, with the density of a camera path taking it. */
    protected void bounced(float cameraPdf, boolean blunt) {}

    /** Traces one batch of a pass's photons. */
    public final void trace(long pass, Batch batch) {
        batch.clear();
        for (path = batch.begin(); path < batch.end(); path++) {
            walker.sampler.start(key, pass * plan.photons() + path);
            if (source.emit(walker.sampler, light, walker.ray, emitted)) {
                follow(batch);
            }
        }
    }

    public final long takeRayCount() {
        return walker.caster.takeRayCount();
    }

    /** Leaves the photon in the map for its kind, if its path is one of those that do. */
    protected final void store(Batch batch) {
        long paths = plan.merging(photon.soft).paths();
        if (path < paths) {
            photon.position.set(walker.point.position);
            photon.back.set(walker.back);
            walker.point.normal.mul(Math.copySign(1f, walker.back.dot(walker.point.normal)), photon.normal);
            photon.depth = walker.depth;
            photon.flux.mul(1f / paths);
            RecordList list = photon.soft ? batch.soft() : batch.sharp();
            int at = list.append();
            photon.store(list.floats(), at, recordSize);
        }
    }

    private void follow(Batch batch) {
        walker.start();
        photon.caustic = true;
        photon.soft = false;
        photon.fromSingular = lights.get(light.emitter).isSingular();
        while (walker.advance()) {
            walker.shade();
            if (walker.depth > 1 && walker.bsdf.isRough()) {
                photon.flux.set(emitted).mul(walker.throughput);
                land(batch);
            }
            if (walker.depth >= maxDepth || !walker.bounce() || !walker.survives(ROULETTE_BELOW)) {
                return;
            }
            float cameraPdf = walker.bsdf.reverseProjectedPdf(walker.scatter);
            boolean blunt = walker.scatter.isBlunt(cameraPdf);
            if (blunt && path >= plan.soft().paths()) {
                return;
            }
            bounced(cameraPdf, blunt);
            photon.caustic &= walker.scatter.specular;
            photon.soft |= blunt;
        }
    }
}
