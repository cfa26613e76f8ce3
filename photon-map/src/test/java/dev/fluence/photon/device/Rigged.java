package dev.fluence.photon.device;

import dev.fluence.kernels.Devices;
import dev.fluence.photon.aim.Portals;
import dev.fluence.photon.aim.Target;
import dev.fluence.photon.plan.Budget;
import dev.fluence.photon.plan.Plan;
import dev.fluence.photon.plan.Survey;
import dev.fluence.photon.sppm.Sppm;
import dev.fluence.photon.trace.CpuPipeline;
import dev.fluence.photon.trace.Method;
import dev.fluence.photon.vcm.Vcm;
import dev.fluence.render.Integrator;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.RenderContext;
import dev.fluence.sampling.Distribution;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.joml.Vector3f;

/**
 * sppm or vcm on the paths that a plain scene seldom takes: camera paths are steered toward portals, and a device's trial
 * is so short that the first pass overflows its photon maps.
 */
record Rigged(String name) implements Integrator {
    @Override
    public Set<String> options() {
        return Set.of("device", "photons", "neighbours");
    }

    @Override
    public PassRenderer prepare(RenderContext context) {
        Map<String, String> options = context.settings().options();
        Method method = name.equals("sppm") ? new Sppm() : new Vcm();
        Survey survey = new Survey(context);
        Budget budget = new Budget(
                OptionalLong.of(Long.parseLong(options.get("photons"))),
                OptionalInt.of(Integer.parseInt(options.get("neighbours"))));
        Plan found = budget.plan(context, survey, method.wish(survey, context.sensor()));
        // The second portal holds some of the floor.
        List<Target> targets = List.of(
                found.aim().targets().get(0),
                new Target(new Vector3f(0, 1.6f, 0), 0.5f),
                new Target(new Vector3f(0.6f, 0.2f, -0.6f), 0.5f));
        Portals portals = new Portals(targets, new Distribution(new double[] {2, 1, 1}));
        Plan plan = new Plan(
                found.aim(),
                portals,
                found.photons(),
                found.samples(),
                found.splats(),
                found.sharp(),
                found.soft(),
                found.leastPixelArea());
        String request = options.get("device");
        return request.equals("cpu")
                ? new CpuPipeline(context, method, plan, request)
                : new DevicePipeline(context, name, method.photonSize(), plan, Devices.open(request), request, 0);
    }
}
