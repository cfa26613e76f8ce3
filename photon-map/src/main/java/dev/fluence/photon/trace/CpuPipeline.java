package dev.fluence.photon.trace;

import dev.fluence.parallel.Workers;
import dev.fluence.path.CameraPass;
import dev.fluence.photon.map.PhotonMap;
import dev.fluence.photon.plan.Budget;
import dev.fluence.photon.plan.GatherDisc;
import dev.fluence.photon.plan.Plan;
import dev.fluence.render.Frame;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.RenderContext;
import dev.fluence.render.Statistics;
import java.util.List;
import java.util.Locale;

/** A pass in Java: trace photons, build their trees, then trace camera paths and gather. */
public final class CpuPipeline implements PassRenderer {
    private final RenderContext context;
    private final Plan plan;
    private final String device;
    private final GatherDisc disc;
    private final PhotonMap sharp;
    private final PhotonMap soft;
    private final List<PhotonPath> photonPaths;
    private final List<GatheringPath> cameraPaths;
    private final List<Batch> batches;

    /** Takes, as {@code device}, the reason that it runs here. */
    public CpuPipeline(RenderContext context, Method method, Plan plan, String device) {
        this.context = context;
        this.plan = plan;
        this.device = device;
        disc = new GatherDisc(context.sensor(), plan);
        sharp = new PhotonMap(method.photonSize(), context.workers());
        soft = new PhotonMap(method.photonSize(), context.workers());
        photonPaths = context.workers().eachWith(() -> method.photonPath(context, plan, disc));
        cameraPaths = context.workers().eachWith(() -> method.cameraPath(context, plan, disc, sharp, soft));
        if (plan.photons() > 0) {
            checkMemory(method.photonSize());
        }
        batches = Batch.divide(plan.photons(), method.photonSize());
    }

    @Override
    public void render(long pass, Frame frame) {
        Statistics statistics = context.statistics();
        disc.startPass(pass);
        statistics.time("trace photons", () -> tracePhotons(pass, frame));
        statistics.time("build tree", this::buildTrees);
        statistics.time("gather", () -> CameraPass.render(context, cameraPaths, pass, plan.samples(), frame));
        statistics.count("photons", plan.photons());
        photonPaths.forEach(path -> statistics.count("rays", path.takeRayCount()));
        cameraPaths.forEach(path -> statistics.count("gathers", path.takeGatherCount()));
    }

    @Override
    public int samplesPerPixel() {
        return plan.samples().least();
    }

    @Override
    public String device() {
        return device;
    }

    /** Returns the photons of the last pass. */
    public List<PhotonMap> maps() {
        return List.of(sharp, soft);
    }

    private void tracePhotons(long pass, Frame frame) {
        Workers workers = context.workers();
        workers.forEach(
                batches.size(), (worker, batch) -> photonPaths.get(worker).trace(pass, batches.get(batch)));
        int bands = workers.count();
        workers.forEach(bands, (worker, band) -> {
            int top = (int) ((long) frame.height() * band / bands);
            int bottom = (int) ((long) frame.height() * (band + 1) / bands);
            batches.forEach(batch -> batch.splats().addTo(frame, context.sensor(), top, bottom));
        });
    }

    private void buildTrees() {
        sharp.build(batches.stream().map(Batch::sharp).toList());
        soft.build(batches.stream().map(Batch::soft).toList());
    }

    // One batch shows what a path leaves behind. A photon is held twice, in its batch and in the map, with room to
    // grow.
    private void checkMemory(int photonSize) {
        Batch trial =
                Batch.divide(Math.min(plan.photons(), Batch.SIZE), photonSize).get(0);
        disc.startPass(0);
        photonPaths.get(0).trace(0, trial);
        double mapFloats = ((double) trial.sharp().length() * plan.sharp().paths()
                        + (double) trial.soft().length() * plan.soft().paths())
                / trial.end()
                / plan.photons();
        double splatFloats = (double) trial.splats().count() / trial.end() * Splats.SIZE;
        double bytes = Float.BYTES * (2.75 * mapFloats + 1.25 * splatFloats + 1);
        Runtime runtime = Runtime.getRuntime();
        double free = 0.7 * runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
        long fits = (long) Math.min(free / bytes, 0.9 * PhotonMap.MAX_LENGTH / mapFloats);
        if (plan.photons() > Math.max(fits, Budget.MOST_PHOTONS)) {
            throw new IllegalArgumentException(String.format(
                    Locale.ROOT,
                    "%d photons in a pass need about %.0f MB, which does not fit; about %d would. More passes do as well",
                    plan.photons(),
                    plan.photons() * bytes / (1 << 20),
                    Math.max(fits, 0)));
        }
    }
}
