package dev.fluence.cli.options;

import dev.fluence.cli.console.Failure;
import dev.fluence.io.LoadedScene;
import dev.fluence.render.Integrator;
import dev.fluence.render.RenderSettings;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** How the picture is computed, and where. */
public final class IntegratorOptions {
    /** For files that give no depth: enough for light to cross a few glass objects, in and out. */
    public static final int DEFAULT_DEPTH = 16;

    @Option(
            names = "--integrator",
            order = 30,
            paramLabel = "NAME",
            converter = Names.class,
            completionCandidates = Names.class,
            description = "One of ${COMPLETION-CANDIDATES}. Default: sppm if the scene names it, else vcm.")
    @Nullable
    Integrator named;

    @Option(
            names = "--device",
            order = 31,
            paramLabel = "NAMES",
            converter = Values.DeviceNames.class,
            completionCandidates = Values.DeviceKinds.class,
            description = "auto (the default), cpu, cuda[:N] or opencl[:N], or several that share the passes:"
                    + " cuda:0,cuda:1,cpu. See fluence devices.")
    String device = "auto";

    @Option(
            names = "--photons",
            order = 32,
            paramLabel = "N",
            converter = Values.Count.class,
            description = "Photons in each pass. Default: chosen for the scene.")
    @Nullable
    Long photons;

    @Option(
            names = {"-k", "--neighbours"},
            order = 33,
            paramLabel = "N",
            converter = Values.Count.class,
            description = "Photons in each gather. Default: chosen for the scene.")
    @Nullable
    Long neighbours;

    @Option(
            names = "--filter",
            order = 33,
            paramLabel = "NAME",
            description = "How photonmap weighs a gather's photons: box, cone, epanechnikov (the default) or gaussian.")
    @Nullable
    String filter;

    @Option(
            names = "--photon-map",
            order = 33,
            paramLabel = "FILE",
            description = "A saved photon map of this scene, for photonmap to use in place of tracing one.")
    @Nullable
    Path photonMap;

    @Option(
            names = "--max-depth",
            order = 34,
            paramLabel = "N",
            converter = Values.Depth.class,
            description = "The most bounces; 1 is direct light. Default: the scene's, else " + DEFAULT_DEPTH + ".")
    @Nullable
    Integer maxDepth;

    @Option(
            names = "--seed",
            order = 35,
            paramLabel = "N",
            converter = Values.Seed.class,
            description = "Picks the random numbers. Default: 0.")
    long seed;

    @Option(
            names = "--threads",
            order = 36,
            paramLabel = "N",
            converter = Values.Threads.class,
            description = "Does not change the picture. Default: all cores.")
    public int threads = RenderSettings.DEFAULT.threads();

    public Integrator integrator(LoadedScene scene) {
        if (named != null) {
            return named;
        }
        return Integrator.named(scene.integrator().filter("sppm"::equals).orElse("vcm"));
    }

    /** Returns the depth that was asked for, else the scene's, else the default. */
    public static int depth(@Nullable Integer asked, LoadedScene scene) {
        return asked != null ? asked : scene.maxDepth().orElse(DEFAULT_DEPTH);
    }

    public RenderSettings settings(LoadedScene scene, Integrator integrator) {
        RenderSettings settings = RenderSettings.DEFAULT
                .withMaxDepth(depth(maxDepth, scene))
                .withSeed(seed)
                .withThreads(threads);
        settings = pass(settings, integrator, "photons", "--photons", photons);
        settings = pass(settings, integrator, "filter", "--filter", filter);
        settings = pass(settings, integrator, "photon-map", "--photon-map", photonMap);
        return pass(settings, integrator, "neighbours", "-k", neighbours);
    }

    /** Returns the settings once for each device. */
    public List<RenderSettings> onEachDevice(RenderSettings settings, Integrator integrator) {
        if (integrator.options().contains("device")) {
            return Stream.of(device.split(","))
                    .map(name -> settings.withOption("device", name))
                    .toList();
        }
        if (!device.equals("auto") && !device.equals("cpu")) {
            throw new Failure("the " + integrator.name() + " integrator runs only on the CPU; leave out --device "
                    + device + ", or choose another --integrator");
        }
        return List.of(settings);
    }

    private static RenderSettings pass(
            RenderSettings settings, Integrator integrator, String option, String flag, @Nullable Object value) {
        if (value == null) {
            return settings;
        }
        if (!integrator.options().contains(option)) {
            throw new Failure("the " + integrator.name() + " integrator has no use for " + flag
                    + "; leave it out, or choose another --integrator");
        }
        return settings.withOption(option, value.toString());
    }

    /** The integrators on the class path, ours and others'. */
    public static final class Names implements ITypeConverter<Integrator>, Iterable<String> {
        @Override
        public Integrator convert(String name) {
            try {
                return Integrator.named(name);
            } catch (IllegalArgumentException e) {
                throw new TypeConversionException(e.getMessage());
            }
        }

        @Override
        public Iterator<String> iterator() {
            return Integrator.all().stream().map(Integrator::name).iterator();
        }
    }
}
