package dev.fluence.photon.classic;

import dev.fluence.gi.Filter;
import dev.fluence.gi.Solution;
import dev.fluence.gi.SolveSettings;
import dev.fluence.gi.Solver;
import dev.fluence.render.Integrator;
import dev.fluence.render.PassRenderer;
import dev.fluence.render.RenderContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Jensen's two passes (1996), on the embedding API: solve the scene once, then measure the radiance along camera rays.
 * More passes take away the noise of the final gather, but not that of the maps, which stay as they are.
 */
public final class PhotonMapIntegrator implements Integrator {
    @Override
    public String name() {
        return "photonmap";
    }

    @Override
    public Set<String> options() {
        return Set.of("photons", "neighbours", "filter", "photon-map", "device");
    }

    @Override
    public PassRenderer prepare(RenderContext context) {
        Map<String, String> options = context.settings().options();
        String file = options.get("photon-map");
        if (file != null && options.containsKey("photons")) {
            throw new IllegalArgumentException(file + " has its photons already; leave out their number, or the map");
        }
        try (Solver solver = new Solver(settings(options), context)) {
            Solution solution = file == null
                    ? context.statistics().measure("solve", () -> solver.solve(context.scene()))
                    : context.statistics().measure("open photon map", () -> open(solver, Path.of(file), context));
            context.statistics()
                    .count(
                            "photons",
                            solution.globalPhotons().paths()
                                    + solution.causticPhotons().paths());
            return new RadiancePass(context, solution);
        }
    }

    private static SolveSettings settings(Map<String, String> options) {
        SolveSettings settings = SolveSettings.DEFAULT.withDevice(options.getOrDefault("device", "auto"));
        for (Map.Entry<String, String> option : options.entrySet()) {
            settings = switch (option.getKey()) {
                case "photons" -> settings.withPhotons(count(option)).withCausticPhotons(count(option));
                case "neighbours" -> settings.withNeighbours(count(option));
                case "filter" -> settings.withFilter(filter(option.getValue()));
                default -> settings;
            };
        }
        return settings;
    }

    private static Solution open(Solver solver, Path file, RenderContext context) {
        try {
            Solution solution = solver.open(file, context.scene());
            int depth = solution.maxDepth();
            if (depth != context.settings().maxDepth()) {
                solution.close();
                throw new IllegalArgumentException(file + " was made with a depth of " + depth + ", not "
                        + context.settings().maxDepth() + "; render with that depth, or make the photon map again");
            }
            return solution;
        } catch (IOException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
    }

    private static int count(Map.Entry<String, String> option) {
        if (!option.getValue().matches("[0-9]{1,9}")) {
            throw new IllegalArgumentException(
                    option.getKey() + " must be a whole number below a billion, but is \"" + option.getValue() + "\"");
        }
        return Integer.parseInt(option.getValue());
    }

    private static Filter filter(String name) {
        return Arrays.stream(Filter.values())
                .filter(filter -> filter.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no filter \"" + name + "\"; choose from "
                        + Arrays.stream(Filter.values())
                                .map(filter -> filter.name().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", "))));
    }
}
