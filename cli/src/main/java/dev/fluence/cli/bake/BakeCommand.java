package dev.fluence.cli.bake;

import dev.fluence.cli.console.Exit;
import dev.fluence.cli.console.Host;
import dev.fluence.cli.console.Units;
import dev.fluence.cli.options.CommonOptions;
import dev.fluence.cli.options.Output;
import dev.fluence.cli.options.Values;
import dev.fluence.gi.Meter;
import dev.fluence.gi.Part;
import dev.fluence.gi.Solution;
import dev.fluence.gi.Solver;
import dev.fluence.io.Bake;
import dev.fluence.io.LoadOptions;
import dev.fluence.io.LoadedScene;
import dev.fluence.render.Render;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.joml.Vector3ic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code fluence bake}: load, lay out, check the outputs, solve, measure, write. */
@Command(
        name = "bake",
        description = "Store light in lightmaps, vertices, probes or a table of sensors.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  fluence bake scenes/cornell.pbrt -o room.glb",
            "  fluence bake level.glb --lightmap --size 2048 --probes 16x4x16 --only indirect",
            "  fluence bake office.glb --sensors desks.csv -o lux.csv"
        })
public final class BakeCommand implements Callable<Integer> {
    private final Host host;

    @SuppressWarnings("NullAway.Init") // Set by picocli.
    @Spec
    CommandSpec spec;

    @Mixin
    final SolveOptions solve = new SolveOptions();

    @Mixin
    final CommonOptions common = new CommonOptions();

    @Option(
            names = {"-o", "--output"},
            order = 1,
            paramLabel = "FILE",
            description =
                    "A .glb, .gltf, .exr or .csv file; the others go beside it. Default: the scene's name with -baked.")
    @Nullable
    Path named;

    @Option(names = "--lightmap", order = 2, description = "Bake lightmaps: the default, if nothing else is asked for.")
    boolean lightmap;

    @Option(
            names = "--size",
            order = 3,
            paramLabel = "N",
            converter = Ranges.Side.class,
            description = "Texels along a lightmap's side. Default: 512, or more for an atlas of many charts.")
    int size;

    @Option(names = "--atlas", order = 4, description = "Lay out an atlas even for meshes that have a second UV set.")
    boolean atlas;

    @Option(names = "--vertex-colors", order = 5, description = "Bake the light at each vertex, in place of lightmaps.")
    boolean vertexColors;

    @Option(names = "--two-sided", order = 6, description = "Bake the backs of surfaces too.")
    boolean twoSided;

    @Option(
            names = "--probes",
            order = 7,
            paramLabel = "XxYxZ",
            converter = Ranges.Grid.class,
            description = "Bake a grid of light probes, such as 8x4x8.")
    @Nullable
    Vector3ic probes;

    @Option(
            names = "--probes-from",
            order = 8,
            paramLabel = "X,Y,Z",
            converter = Values.Point.class,
            description = "One corner of the grid's box. Default: the scene's lowest.")
    @Nullable
    Vector3fc probesFrom;

    @Option(
            names = "--probes-to",
            order = 9,
            paramLabel = "X,Y,Z",
            converter = Values.Point.class,
            description = "The opposite corner. Default: the scene's highest.")
    @Nullable
    Vector3fc probesTo;

    @Option(
            names = "--sensors",
            order = 10,
            paramLabel = "FILE",
            description = "Measure the illuminance at the points that this CSV file lists.")
    @Nullable
    Path sensors;

    @Option(
            names = "--facing",
            order = 11,
            paramLabel = "X,Y,Z",
            converter = Values.Point.class,
            description = "The normal of sensors that have none. Default: 0,1,0.")
    Vector3fc facing = new Vector3f(0, 1, 0);

    @Option(
            names = "--only",
            order = 20,
            paramLabel = "KIND",
            split = ",",
            converter = Ranges.Kind.class,
            description = "Bake only these kinds of light: direct, indirect, caustic.")
    Part[] parts = Part.values();

    @Option(
            names = "--samples",
            order = 21,
            paramLabel = "N",
            converter = Ranges.Samples.class,
            description = "Paths for each value. Default: " + MeterSource.TEXEL_SAMPLES + " for a texel, else "
                    + MeterSource.POINT_SAMPLES + ".")
    @Nullable
    Integer samples;

    @Option(
            names = "--exposure",
            order = 22,
            paramLabel = "STOPS",
            converter = Values.Stops.class,
            description = "Brighten what a viewer of the glTF sees. It changes no irradiance.")
    float exposure;

    @Option(
            names = "--photon-map",
            order = 23,
            paramLabel = "FILE",
            description = "Use a map that fluence photons saved, and trace none.")
    @Nullable
    Path photonMap;

    public BakeCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        lightmap |= size > 0 || atlas || (!vertexColors && probes == null && sensors == null);
        checkUsage();
        Path output = named != null
                ? named
                : Output.namedAfter(solve.file, lightmap || vertexColors ? "-baked.glb" : "-baked.csv");
        Bake.checkWritable(output);
        Render.warmUp();
        // A saved map is of the scene as a render sees it.
        LoadedScene scene = solve.load(LoadOptions.DEFAULT.withAllSurfaces(photonMap == null), host.messages());
        Bake bake = plan(scene, output);
        List<Path> inputs = new ArrayList<>(scene.files());
        Stream.of(sensors, photonMap).filter(Objects::nonNull).forEach(inputs::add);
        List<Path> files = bake.files();
        for (Path file : files) {
            Output.refuseToReplace(inputs, file);
        }

        long points = bake.points();
        try (Solver solver = new Solver(solve.settings(scene));
                Solution solution = solution(solver, scene);
                Status status = new Status(host.messages(), "baking", solve.quiet)) {
            if (!solve.quiet) {
                host.messages().line("baking on " + solution.device());
            }
            Meter meter = solution.meter().only(parts).withSeed(solve.seed);
            int dark = bake.write(new MeterSource(meter, samples, points, status), exposure);
            if (dark > 0 && !twoSided) {
                host.messages()
                        .line("note: no light fell on the front of " + dark + (dark == 1 ? " mesh" : " meshes")
                                + "; for those that face away from it, add --two-sided");
            }
        }
        files.forEach(host.out()::println);
        if (!solve.quiet) {
            host.messages()
                    .line("baked " + Units.count(points) + " points in "
                            + Units.time(host.age().get()));
        }
        return Exit.DONE;
    }

    private void checkUsage() {
        refuseIf(
                lightmap && vertexColors,
                "--vertex-colors bakes no lightmap, so leave out --lightmap, --size and --atlas");
        refuseIf(probes == null && (probesFrom != null || probesTo != null), "a box for probes needs --probes");
        refuseIf(facing.lengthSquared() == 0, "--facing must not be zero");
        refuseIf(
                photonMap != null && (solve.photons != null || solve.causticPhotons != null || solve.maxDepth != null),
                "a saved map has its own photons and depth, so leave out --photons, --caustic-photons and --max-depth");
    }

    private void refuseIf(boolean wrong, String problem) {
        if (wrong) {
            throw new ParameterException(spec.commandLine(), problem);
        }
    }

    private Bake plan(LoadedScene scene, Path output) throws IOException {
        Bake bake = new Bake(scene.scene(), output);
        if (sensors != null) {
            bake.addSensors(sensors, facing);
        }
        if (probes != null) {
            bake.addProbes(probes, probesFrom, probesTo);
        }
        if (lightmap) {
            bake.addLightmaps(size, !atlas, twoSided);
        } else if (vertexColors) {
            bake.addVertexColors(twoSided);
        }
        bake.notes().forEach(note -> host.messages().line("note: " + note));
        return bake;
    }

    private Solution solution(Solver solver, LoadedScene scene) throws IOException {
        if (photonMap != null) {
            return solver.open(photonMap, scene.scene());
        }
        try (Status status = new Status(host.messages(), "tracing photons", solve.quiet)) {
            return solver.solve(scene.scene(), status);
        }
    }
}
