package dev.fluence.cli.bake;

import dev.fluence.cli.console.Messages;
import dev.fluence.cli.options.IntegratorOptions;
import dev.fluence.cli.options.SceneOptions;
import dev.fluence.cli.options.Values;
import dev.fluence.gi.SolveSettings;
import dev.fluence.io.FileException;
import dev.fluence.io.LoadOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.SceneFiles;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A scene, and how to solve it into a photon map. There is no camera. */
final class SolveOptions {
    @SuppressWarnings("NullAway.Init") // Required, so picocli sets it.
    @Parameters(index = "0", paramLabel = "SCENE", description = "A .pbrt, .gltf, .glb, .obj or .ply file.")
    Path file;

    @Option(names = "--environment", order = 30, paramLabel = "FILE", description = "Replace the sky by this image.")
    @Nullable
    Path environment;

    @Option(names = "--strict", order = 31, description = "Refuse a scene that would give a warning.")
    boolean strict;

    @Option(
            names = "--device",
            order = 31,
            paramLabel = "NAME",
            converter = Values.DeviceName.class,
            description = "auto (the default), cpu, cuda[:N] or opencl[:N]. See fluence devices.")
    String device = "auto";

    @Option(
            names = "--photons",
            order = 32,
            paramLabel = "N",
            converter = Ranges.Photons.class,
            description = "About how many the global map stores. Default: a million.")
    @Nullable
    Integer photons;

    @Option(
            names = "--caustic-photons",
            order = 33,
            paramLabel = "N",
            converter = Ranges.CausticPhotons.class,
            description = "About how many the caustic map stores. Default: as --photons.")
    @Nullable
    Integer causticPhotons;

    @Option(
            names = {"-k", "--neighbours"},
            order = 34,
            paramLabel = "N",
            converter = Ranges.Neighbours.class,
            description = "Photons in each estimate. Default: 64.")
    @Nullable
    Integer neighbours;

    @Option(
            names = "--max-depth",
            order = 35,
            paramLabel = "N",
            converter = Values.Depth.class,
            description = "The most bounces; 1 is direct light. Default: the scene's, else "
                    + IntegratorOptions.DEFAULT_DEPTH + ".")
    @Nullable
    Integer maxDepth;

    @Option(
            names = "--seed",
            order = 36,
            paramLabel = "N",
            converter = Values.Seed.class,
            description = "Picks the random numbers. Default: 0.")
    long seed;

    @Option(
            names = "--threads",
            order = 37,
            paramLabel = "N",
            converter = Values.Threads.class,
            description = "Does not change the result. Default: all cores.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(
            names = {"-q", "--quiet"},
            order = 40,
            description = "Show no progress.")
    boolean quiet;

    /** Loads the scene, and shows its warnings. */
    LoadedScene load(LoadOptions base, Messages messages) throws FileException {
        LoadOptions options = base.withStrict(strict);
        LoadedScene scene = SceneFiles.load(file, environment == null ? options : options.withEnvironment(environment));
        SceneOptions.report(file, scene, messages);
        return scene;
    }

    SolveSettings settings(LoadedScene scene) {
        SolveSettings settings = SolveSettings.DEFAULT
                .withMaxDepth(IntegratorOptions.depth(maxDepth, scene))
                .withDevice(device)
                .withSeed(seed)
                .withThreads(threads);
        settings = photons == null ? settings : settings.withPhotons(photons).withCausticPhotons(photons);
        settings = causticPhotons == null ? settings : settings.withCausticPhotons(causticPhotons);
        return neighbours == null ? settings : settings.withNeighbours(neighbours);
    }
}
