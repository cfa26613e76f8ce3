package dev.fluence.cli.checkpoint;

import dev.fluence.cli.console.Exit;
import dev.fluence.cli.console.Failure;
import dev.fluence.cli.console.Host;
import dev.fluence.cli.console.Units;
import dev.fluence.cli.options.CommonOptions;
import dev.fluence.cli.options.Output;
import dev.fluence.cli.options.Values;
import dev.fluence.render.Film;
import dev.fluence.render.Passes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fluence merge}. It checks every header before it reads a pixel, and holds two images at a time. */
@Command(
        name = "merge",
        description = "Combine renders of different passes of one picture.",
        sortOptions = false,
        footerHeading = "%nExample:%n",
        footer = {
            "  fluence render scenes/pool.pbrt --pass-range 0:100 -o a.exr",
            "  fluence render scenes/pool.pbrt --pass-range 100:200 -o b.exr",
            "  fluence merge a.exr b.exr -o pool.exr"
        })
@SuppressWarnings("NullAway.Init") // The inputs and the output are required, so picocli sets them.
public final class MergeCommand implements Callable<Integer> {
    private final Host host;

    @Parameters(arity = "1..*", paramLabel = "PART", description = "A 32-bit EXR that render or merge wrote.")
    List<Path> parts;

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "An .exr, .png or .pfm file.")
    Path output;

    @Option(
            names = "--passes",
            paramLabel = "N",
            converter = Values.Count.class,
            description = "Fail unless the parts hold each of the first N passes.")
    long needed;

    @Option(
            names = "--exposure",
            paramLabel = "STOPS",
            converter = Values.Stops.class,
            description = "Default: that of the first part.")
    @Nullable
    Float exposure;

    @Option(names = "--half", description = "Store the EXR in 16-bit floats.")
    boolean half;

    @Mixin
    final CommonOptions common = new CommonOptions();

    public MergeCommand(Host host) {
        this.host = host;
    }

    @Override
    public Integer call() throws IOException {
        Output.check(output, false, half);
        Checkpoint first = checkHeaders();
        if (!CheckpointFile.of(output, half).equals(output)) {
            // An output that is a checkpoint holds all that the part did, so it may take its place.
            Output.refuseToReplace(parts, output);
        }
        Film film = CheckpointFile.read(parts.get(0)).film();
        for (Path part : parts.subList(1, parts.size())) {
            film.add(CheckpointFile.read(part).film());
        }
        Checkpoint merged = first.holding(film.passSet(), parts.size() == 1 ? first.noise() : OptionalDouble.empty());
        CheckpointFile.write(exposure == null ? merged : merged.exposed(exposure), film, output, half);
        host.messages()
                .line(output + ": " + Units.passes(film.passes()) + " (" + film.passSet() + "), "
                        + film.passes() * first.samplesPerPass() + " spp");
        return Exit.DONE;
    }

    /** Returns the first part's header. */
    private Checkpoint checkHeaders() throws IOException {
        List<Checkpoint> headers = new ArrayList<>();
        Passes all = Passes.NONE;
        for (Path part : parts) {
            Checkpoint header = CheckpointFile.readHeader(part);
            headers.add(header);
            header.differenceFrom(headers.get(0)).ifPresent(difference -> {
                throw new Failure("beside " + parts.get(0) + ", " + part + " " + difference
                        + "; merge only renders that differ in nothing but --pass-range");
            });
            if (!all.sharedWith(header.passes()).isEmpty()) {
                throw overlap(headers);
            }
            all = all.plus(header.passes());
        }
        Passes missing = Passes.range(0, needed).minus(all);
        if (!missing.isEmpty()) {
            throw new Failure("no part holds passes " + missing + "; render them, or leave out --passes");
        }
        return headers.get(0);
    }

    /** Names the first of the parts that shares passes with the last. */
    private Failure overlap(List<Checkpoint> headers) {
        int last = headers.size() - 1;
        int other = 0;
        while (headers.get(other)
                .passes()
                .sharedWith(headers.get(last).passes())
                .isEmpty()) {
            other++;
        }
        return new Failure(parts.get(other) + " and " + parts.get(last) + " both hold passes "
                + headers.get(other).passes().sharedWith(headers.get(last).passes())
                + ", which would count twice; leave one out, or render each with its own --pass-range");
    }
}
