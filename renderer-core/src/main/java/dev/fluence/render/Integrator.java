package dev.fluence.render;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.Collectors;

/** A way to compute the picture. Implementations are found by {@link ServiceLoader}. */
public interface Integrator {
    /** Returns the name that users choose it by. */
    String name();

    /** Returns the names of the {@linkplain RenderSettings#withOption options} that it understands. */
    default Set<String> options() {
        return Set.of();
    }

    /**
     * Does whatever all passes share.
     *
     * @throws IllegalArgumentException if an option is wrong, or asks for more than this machine has
     */
    PassRenderer prepare(RenderContext context);

    /** Returns the integrators on the class path and module path, by name. */
    static List<Integrator> all() {
        return ServiceLoader.load(Integrator.class).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(Integrator::name))
                .toList();
    }

    /** Returns the integrator of this name, or throws an exception that lists the names there are. */
    static Integrator named(String name) {
        List<Integrator> all = all();
        return all.stream()
                .filter(integrator -> integrator.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no integrator \"" + name + "\"; choose from "
                        + all.stream().map(Integrator::name).collect(Collectors.joining(", "))));
    }
}
