package dev.fluence.photon.device;

import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceBuffer;
import dev.fluence.kernels.DeviceException;
import dev.fluence.kernels.Kernel;
import dev.fluence.photon.device.pack.Arena;
import dev.fluence.photon.device.pack.PlanPacker;
import dev.fluence.photon.device.pack.WorldPacker;
import dev.fluence.photon.plan.Plan;
import dev.fluence.render.Frame;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.RenderContext;
import dev.fluence.render.Statistics;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * A pass on a device: trace photons, build their trees in place, then trace camera paths and gather. The host sends the
 * plan, reads a few counts, and takes the picture; it never sees a photon.
 */
public final class DevicePipeline implements PassRenderer {
    /** Why a scene that {@linkplain Scene#hasCustomCode has custom code} is refused. */
    public static final String CUSTOM_CODE =
            "the scene has a shape, material or light in Java, which only the CPU can run";

    // Enough paths to tell how many photons a path leaves behind.
    private static final int TRIAL_PATHS = 1 << 12;
    private static final long MOST_NEIGHBOUR_BYTES = 1 << 26;

    private final Statistics statistics;
    private final Plan plan;
    private final Device device;
    private final String reason;
    private final DeviceBuffer scene;
    private final PlanPacker planPacker;
    private final DeviceBuffer planRecord;
    private final Counters counters;
    private final DeviceFrame sums;
    private final Launches photonLaunches;
    private final List<PixelGroup> pixelGroups;
    private final DeviceBuffer neighbourNodes;
    private final DeviceBuffer neighbourDistances;
    private final DevicePhotonMaps maps;
    private final Kernel tracePhotons;
    private final Kernel traceCameraPaths;

    /**
     * Copies the scene to the device, which it will close when it is closed.
     *
     * @param program the name of the method's kernels
     * @param reason why it runs here
     * @throws DeviceException if the render does not fit the device
     */
    public DevicePipeline(
            RenderContext context, String program, int photonSize, Plan plan, Device device, String reason) {
        this(context, program, photonSize, plan, device, reason, TRIAL_PATHS);
    }

    DevicePipeline(
            RenderContext context,
            String program,
            int photonSize,
            Plan plan,
            Device device,
            String reason,
            int trialPaths) {
        if (context.scene().hasCustomCode()) {
            throw new DeviceException(CUSTOM_CODE);
        }
        this.statistics = context.statistics();
        this.plan = plan;
        this.device = device;
        this.reason = reason;
        Arena arena = WorldPacker.pack(context.world(), context.view(), context.sensor());
        planPacker = new PlanPacker(plan, context.settings(), arena);
        scene = arena.upload(device);
        planRecord = device.upload(planPacker.record(0));
        counters = new Counters(device);
        sums = new DeviceFrame(
                device, program, context.sensor(), context.settings().layers());

        photonLaunches = new Launches(device, context.workers(), plan.photons());
        long rowBytes = (long) Float.BYTES
                * Math.max(plan.sharp().neighbours(), plan.soft().neighbours());
        long mostRows = Math.max(1, Math.min(MOST_NEIGHBOUR_BYTES, device.availableBytes() / 16) / rowBytes);
        pixelGroups = PixelGroup.divide(context, plan.samples(), device, mostRows);
        int rows = pixelGroups.stream()
                .mapToInt(group -> group.launches().mostItems())
                .max()
                .orElseThrow();
        neighbourNodes = device.allocate(rowBytes * rows);
        neighbourDistances = device.allocate(rowBytes * rows);

        tracePhotons = device.kernel(program, "tracePhotons");
        traceCameraPaths = device.kernel(program, "traceCameraPaths");
        maps = new DevicePhotonMaps(device, photonSize, plan);
        int trial = (int) Math.min(plan.photons(), trialPaths);
        launchPhotons(0, trial);
        maps.makeRoom(counters.photons(), trial);
    }

    @Override
    public void render(long pass, Frame frame) {
        planRecord.write(0, planPacker.record(pass));
        statistics.time("trace photons", this::tracePhotons);
        statistics.time("build tree", () -> maps.build(counters.photons()));
        statistics.time("gather", () -> {
            pixelGroups.forEach(this::traceCameraPaths);
            sums.copyTo(frame);
        });
        statistics.count("photons", plan.photons());
        counters.report(statistics);
    }

    @Override
    public int samplesPerPixel() {
        return plan.samples().least();
    }

    @Override
    public String device() {
        return reason;
    }

    @Override
    public void close() {
        device.close();
    }

    // If the photons overflow a map, it grows and the same paths are traced again.
    private void tracePhotons() {
        while (true) {
            sums.clear();
            counters.clear();
            photonLaunches.run(plan.photons(), this::launchPhotons);
            if (maps.canHold(counters.photons())) {
                return;
            }
            maps.makeRoom(counters.photons(), plan.photons());
        }
    }

    private void launchPhotons(long first, int count) {
        launch(tracePhotons, first, count, maps.recordArguments());
    }

    private void traceCameraPaths(PixelGroup group) {
        List<Object> arguments =
                new ArrayList<>(List.of(group.pixels(), group.samples(), neighbourNodes, neighbourDistances));
        arguments.addAll(maps.treeArguments());
        group.launches().run(group.paths(), (first, count) -> launch(traceCameraPaths, first, count, arguments));
    }

    // Both kernels begin with the same parameters.
    private void launch(Kernel kernel, long first, int count, List<Object> rest) {
        Stream<Object> common = Stream.of(scene, planRecord, first, count, sums.buffer(), counters.buffer());
        kernel.launch(count, Stream.concat(common, rest.stream()).toArray());
        counters.collect();
    }
}
