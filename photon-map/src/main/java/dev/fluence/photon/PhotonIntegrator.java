package dev.fluence.photon;

import dev.fluence.photon.plan.Budget;
import dev.fluence.photon.plan.Survey;
import dev.fluence.photon.trace.Method;
import dev.fluence.render.Integrator;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.RenderContext;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;

/** What the photon integrators share: their options, the pilot, and the choice of where to run. */
abstract class PhotonIntegrator implements Integrator {
    private static final int MAX_NEIGHBOURS = 1 << 16;

    private final String name;
    private final Method method;

    PhotonIntegrator(String name, Method method) {
        this.name = name;
        this.method = method;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final Set<String> options() {
        return Set.of("photons", "neighbours", "device");
    }

    @Override
    public final PassRenderer prepare(RenderContext context) {
        Map<String, String> options = context.settings().options();
        OptionalLong photons = number(options, "photons", 1, Long.MAX_VALUE);
        OptionalInt neighbours = number(options, "neighbours", 2, MAX_NEIGHBOURS).stream()
                .mapToInt(Math::toIntExact)
                .findAny();
        Budget budget = new Budget(photons, neighbours);
        return Pipelines.choose(
                context, name, method, () -> context.statistics().measure("pilot", () -> {
                    Survey survey = new Survey(context);
                    return budget.plan(context, survey, method.wish(survey, context.sensor()));
                }));
    }

    private static OptionalLong number(Map<String, String> options, String name, long least, long most) {
        String text = options.get(name);
        if (text == null) {
            return OptionalLong.empty();
        }
        long value = text.matches("[0-9]{1,18}") ? Long.parseLong(text) : -1;
        if (value < least || value > most) {
            String range = most == Long.MAX_VALUE ? least + " or more" : "from " + least + " to " + most;
            throw new IllegalArgumentException(
                    name + " must be a whole number, " + range + ", but is \"" + text + "\"");
        }
        return OptionalLong.of(value);
    }
}
