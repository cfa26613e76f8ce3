package dev.fluence.cli.bake;

import dev.fluence.cli.console.Exit;
import dev.fluence.cli.console.Failure;
import dev.fluence.cli.console.Host;
import dev.fluence.cli.console.Units;
import dev.fluence.cli.options.CommonOptions;
import dev.fluence.cli.options.Output;
import dev.fluence.gi.Part;
import dev.fluence.gi.Photons;
import dev.fluence.gi.Solution;
import dev.fluence.gi.Solver;
import dev.fluence.io.LoadOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.io.PointClouds;
import dev.fluence.render.Render;
import dev.fluence.scene.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fluence photons}: trace a photon map, save it, and describe it. */
@Command(
        name = "photons",
        description = "Trace and save a photon map, and print its statistics.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  fluence photons scenes/cornell.pbrt -o cornell.fpm --ply cloud.ply",
            "  fluence render scenes/cornell.pbrt --integrator photonmap --photon-map cornell.fpm"
        })
public final class PhotonsCommand implements Callable<Integer> {
    private final Host host;

    @Mixin
    final SolveOptions solve = new SolveOptions();

    @Mixin
    final CommonOptions common = new CommonOptions();

    @Option(
            names = {"-o", "--output"},
            order = 1,
            paramLabel = "FILE",
            description = "Where to save the map. Default: the scene's name with .fpm.")
    @Nullable
    Path named;

    @Option(names = "--ply", order = 2, paramLabel = "FILE", description = "Write the global map as coloured points.")
    @Nullable
    Path globalCloud;

    @Option(names = "--caustic-ply", order = 3, paramLabel = "FILE", description = "The same for the caustic map.")
    @Nullable
    Path causticCloud;

    public PhotonsCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        Path output = named != null ? named : Output.namedAfter(solve.file, ".fpm");
        List<Path> files = Stream.of(output, globalCloud, causticCloud)
                .filter(Objects::nonNull)
                .toList();
        check(output, files);
        Render.warmUp();
        LoadedScene scene = solve.load(LoadOptions.DEFAULT, host.messages());
        for (Path file : files) {
            Output.refuseToReplace(scene.files(), file);
        }
        try (Solver solver = new Solver(solve.settings(scene));
                Status status = new Status(host.messages(), "tracing photons", solve.quiet);
                Solution solution = solver.solve(scene.scene(), status)) {
            solution.save(output);
            export(solution.globalPhotons(), globalCloud);
            export(solution.causticPhotons(), causticCloud);
            host.messages().clearStatus();
            print("file", output);
            print("bytes", Files.size(output));
            print("device", solution.device());
            print("max-depth", solution.maxDepth());
            describe("global", solution.globalPhotons());
            describe("caustic", solution.causticPhotons());
            solution.times()
                    .forEach((step, time) -> print("seconds-" + step.replace(' ', '-'), round(Units.seconds(time))));
        }
        return Exit.DONE;
    }

    private static void check(Path map, List<Path> files) throws IOException {
        if (map.toString().toLowerCase(Locale.ROOT).endsWith(".ply")) {
            throw new Failure(map + ": -o names the photon map; for a point cloud, use --ply");
        }
        if (files.stream()
                        .map(file -> file.toAbsolutePath().normalize())
                        .distinct()
                        .count()
                < files.size()) {
            throw new Failure("two outputs have one name; give each its own");
        }
        for (Path file : files) {
            PointClouds.checkWritable(file);
        }
    }

    private static void export(Photons photons, @Nullable Path file) throws IOException {
        if (file != null) {
            PointClouds.write(file, photons.size(), (photon, position, normal, flux) -> {
                photons.position(photon, position);
                photons.normal(photon, normal);
                photons.flux(photon, flux);
            });
        }
    }

    private void describe(String map, Photons photons) {
        double[] fluxes = new double[Part.values().length];
        long bounces = 0;
        Vector3f flux = new Vector3f();
        for (int photon = 0; photon < photons.size(); photon++) {
            photons.flux(photon, flux);
            fluxes[photons.part(photon).ordinal()] += new Color(flux.x, flux.y, flux.z).luminance();
            bounces += photons.bounces(photon);
        }
        print(map + "-photons", photons.size());
        print(map + "-paths", photons.paths());
        print(map + "-mean-bounces", round((double) bounces / Math.max(1, photons.size())));
        for (Part part : map.equals("global") ? List.of(Part.values()) : List.of(Part.CAUSTIC)) {
            print(map + "-flux-" + part.name().toLowerCase(Locale.ROOT), round(fluxes[part.ordinal()]));
        }
    }

    private static String round(double value) {
        return String.format(Locale.ROOT, "%.4g", value);
    }

    private void print(String name, Object value) {
        host.out().printf("%-28s %s%n", name, value);
    }
}
