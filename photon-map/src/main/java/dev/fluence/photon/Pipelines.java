package dev.fluence.photon;

import dev.fluence.kernels.Device;
import dev.fluence.kernels.DeviceException;
import dev.fluence.kernels.Devices;
import dev.fluence.photon.device.DevicePipeline;
import dev.fluence.photon.plan.Plan;
import dev.fluence.photon.trace.CpuPipeline;
import dev.fluence.photon.trace.Method;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.RenderContext;
import java.util.function.Supplier;

/** Settles where a render runs, by the {@code device} option. */
final class Pipelines {
    private Pipelines() {}

    /**
     * Returns a pipeline that says where it runs and why. A device that was asked for by name and cannot do the work is
     * an error; one that {@code auto} chose gives way to the CPU.
     *
     * @param program the kernels that are the method's twin
     */
    static PassRenderer choose(RenderContext context, String program, Method method, Supplier<Plan> pilot) {
        String request = context.settings().options().getOrDefault("device", "auto");
        if (request.equals("auto") && context.scene().hasCustomCode()) {
            return new CpuPipeline(context, method, pilot.get(), "cpu: " + DevicePipeline.CUSTOM_CODE);
        }
        return on(Devices.select(request), request.equals("auto"), context, program, method, pilot);
    }

    /** Takes the selection over: it is closed with the pipeline, or at once if there is to be none on it. */
    static PassRenderer on(
            Devices.Selection selection,
            boolean mayGiveWay,
            RenderContext context,
            String program,
            Method method,
            Supplier<Plan> pilot) {
        if (selection.device().isEmpty()) {
            return new CpuPipeline(context, method, pilot.get(), selection.reason());
        }
        Device device = selection.device().get();
        try {
            Plan plan = pilot.get();
            try {
                return context.statistics()
                        .measure(
                                "prepare device",
                                () -> new DevicePipeline(
                                        context, program, method.photonSize(), plan, device, selection.reason()));
            } catch (DeviceException e) {
                if (!mayGiveWay) {
                    throw e;
                }
                device.close();
                return new CpuPipeline(context, method, plan, "cpu: " + e.getMessage());
            }
        } catch (RuntimeException | Error e) {
            try (device) {
                throw e;
            }
        }
    }
}
